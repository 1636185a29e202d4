import { beforeAll, expect, test } from "vitest";
import { z } from "zod";
import { COMMAND_LINE } from "@/lib/auth/actor";
import { createToken } from "@/lib/auth/tokens";
import { LineupError } from "@/lib/errors";
import { useDatabase } from "@/test/database";
import { MAX_BODY_BYTES } from "./read-json";
import { route } from "./route";

useDatabase();

const echo = route(
  {
    summary: "Echo",
    role: "operator",
    params: z.object({ name: z.string() }),
    query: z.strictObject({ flag: z.stringbool().optional() }),
    body: z.strictObject({ text: z.string() }),
    status: 201,
  },
  ({ actor, params, query, body }) => {
    if (body.text === "taken") throw new LineupError("conflict", "That is taken.", "text");
    return Promise.resolve({ by: actor.name, params, query, body });
  },
);

const tokens = { viewer: "", operator: "" };
beforeAll(async () => {
  for (const role of ["viewer", "operator"] as const) {
    tokens[role] = (await createToken({ actor: COMMAND_LINE, name: role, role })).token;
  }
});

function post({
  token = tokens.operator,
  search = "",
  body = '{"text":"hi"}',
}: {
  token?: string;
  search?: string;
  body?: BodyInit;
}) {
  const init = { method: "POST", headers: { authorization: `Bearer ${token}` }, body, duplex: "half" };
  return echo(new Request(`http://localhost/echo${search}`, init), {
    params: Promise.resolve({ name: "a" }),
  });
}

test("hands the handler its actor and validated input", async () => {
  const response = await post({ search: "?flag=true", body: '\ufeff{"text":"héllo"}' });

  expect(response.status).toBe(201);
  expect(await response.json()).toEqual({
    by: "operator",
    params: { name: "a" },
    query: { flag: true },
    body: { text: "héllo" },
  });
});

test("answers a failure with a problem document", async () => {
  const response = await post({ body: '{"text":"taken"}' });

  expect(response.headers.get("content-type")).toBe("application/problem+json");
  expect(await response.json()).toEqual({
    type: "about:blank",
    title: "Conflict",
    status: 409,
    code: "conflict",
    detail: "That is taken.",
    errors: [{ field: "text", detail: "That is taken." }],
  });
});

test.each([
  [{ token: "" }, 401, "Authorization: Bearer TOKEN"],
  [{ token: "lineup_other" }, 401, "does not know this token"],
  [{ body: "" }, 400, "The body is empty."],
  [{ body: '{"text":"hi",}' }, 400, "not valid JSON at position 13."],
  [{ body: '{"text": secret}' }, 400, /^The body is not valid JSON\.$/],
  [{ body: new Uint8Array([0x22, 0xff, 0x22]) }, 400, "not UTF-8"],
  [{ body: "null" }, 422, "Must be an object."],
  [{ body: '{"text":"\\u0000"}' }, 422, "text: Text may not contain a NUL character."],
  [{ search: "?flg=true" }, 422, 'Unknown key "flg".'],
  [{ search: "?flag" }, 422, "flag: Must be"],
  [{ search: "?flag=true&flag=false" }, 422, "flag is given twice"],
])("refuses %j with %i", async (call, status, detail) => {
  const response = await post(call);

  expect(response.status).toBe(status);
  expect(await response.text().then((text) => (JSON.parse(text) as { detail: string }).detail)).toMatch(
    detail,
  );
});

test("checks the role before it looks at the input", async () => {
  const response = await post({ token: tokens.viewer, body: "{" });

  expect(await response.json()).toMatchObject({
    status: 403,
    detail: "This needs the operator role, and this token has the viewer role.",
  });
});

test("stops reading a body that never ends", async () => {
  const chunk = new Uint8Array(1024 * 1024);
  let sent = 0;
  const body = new ReadableStream({
    pull(controller) {
      sent += chunk.length;
      controller.enqueue(chunk);
    },
  });

  expect(await (await post({ body })).json()).toMatchObject({
    status: 413,
    detail: "The body is larger than 16 MiB.",
  });
  expect(sent).toBeLessThan(2 * MAX_BODY_BYTES);
});
