import { expect, test } from "vitest";
import { listAudit } from "@/lib/audit/list-audit";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { COMMAND_LINE as actor } from "./actor";
import { actorOfToken, createToken, listTokens, revokeToken } from "./tokens";

useDatabase();

test("a token needs no user, and is kept nowhere", async () => {
  const { id, token } = await createToken({ actor, name: "Billing", role: "operator" });

  expect(await actorOfToken(token)).toEqual({ kind: "token", id, name: "Billing", role: "operator" });
  const stored = [await db().apiToken.findMany(), await listAudit({}), await listTokens()];
  expect(JSON.stringify(stored)).not.toContain(token.slice(-20));
  expect((await listTokens())[0]?.lastUsedAt).toBeInstanceOf(Date);
  await expect(actorOfToken(token.slice(0, -1))).rejects.toMatchObject({ code: "unauthenticated" });
});

test("a revoked token is refused, and revoking it twice is audited once", async () => {
  const { id, token } = await createToken({ actor, name: "Old", role: "viewer" });

  await revokeToken({ actor, id });
  await revokeToken({ actor, id });

  await expect(actorOfToken(token)).rejects.toThrow("This token is revoked.");
  expect((await listAudit({ action: "token.revoke" })).total).toBe(1);
});

test("a token stops at its expiry, which cannot be in the past", async () => {
  const brief = { actor, name: "Brief", role: "viewer" } as const;
  await expect(createToken({ ...brief, expiresAt: "2001-01-01T00:00:00Z" })).rejects.toMatchObject({
    field: "expiresAt",
  });

  const { id, token } = await createToken({ ...brief, expiresAt: "2999-01-01T00:00:00Z" });
  expect(await actorOfToken(token)).toMatchObject({ id });
  await db().apiToken.update({ where: { id }, data: { expiresAt: new Date() } });
  await expect(actorOfToken(token)).rejects.toThrow("This token is expired.");
});
