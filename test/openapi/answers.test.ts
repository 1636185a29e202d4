import { beforeAll, expect, test } from "vitest";
import { COMMAND_LINE } from "@/lib/auth/actor";
import { createToken } from "@/lib/auth/tokens";
import { db } from "@/lib/db/client";
import { MAX_BODY_BYTES } from "@/lib/http/read-json";
import { operationsOf } from "@/lib/openapi/document";
import { SAMPLE } from "@/lib/openapi/sample";
import { runOltJob } from "@/lib/runtime/jobs";
import { useDatabase } from "../database";
import { viewable, writeAll } from "../fleet";
import { startIsam } from "../isam";
import { denialPdu, events, receive, v2c } from "../traps";
import { checkedApi, document, type Call } from "./checked-api";

useDatabase();

const OPERATIONS = operationsOf(document).map((operation) => ({
  ...operation,
  name: `${operation.method} ${operation.path}`,
}));
const OLT = "/olts/{name}";
const CUSTOMER = `${OLT}/customers/{onu}/{port}`;
const ANA = { onu: SAMPLE.customer.onu, port: SAMPLE.customer.port };
const BEN = { ...ANA, port: 102 };
const KEY = 9;
/** One test makes some 150 calls, so that they share one OLT. */
const HANG_MS = 180_000;

let api: ReturnType<typeof checkedApi>;
beforeAll(async () => {
  api = checkedApi((await createToken({ actor: COMMAND_LINE, name: "Admin", role: "admin" })).token);
});

/** Calls each in turn, writes what it asked for, and gives the last answer. */
async function run(names: string | string[], call?: Call) {
  let answer;
  for (const name of [names].flat()) {
    answer = await api.call(name, call);
    if (answer.status === "running") await writeAll();
  }
  return answer;
}

const withId = ({ id }: { id: string | number }) => ({ params: { id } });
type Isam = Awaited<ReturnType<typeof startIsam>>;

async function grantAndRepair({ id, agent, sync }: Isam) {
  await run("POST /changes", { query: { dryRun: true }, status: 200 });
  const once = { headers: { "idempotency-key": "first" } };
  const grant = withId(await run("POST /changes", once));
  await run("POST /changes", { ...once, status: 200 });
  expect(viewable(agent, ANA)).toContain(SAMPLE.channel);
  await run(
    ["GET /changes", "GET /changes/{id}", "GET /changes/{id}/targets", "GET /changes/{id}/results"],
    grant,
  );

  agent.revoke(ANA, KEY);
  const receiver = await receive();
  await receiver.send(v2c(denialPdu(ANA)), Buffer.from("no trap"));
  await expect.poll(() => events({ type: "ca-failed" })).toHaveLength(1);
  await runOltJob("read-denied", id);
  await run([
    "GET /drift",
    "GET /exports/events",
    "GET /exports/audit",
    "PATCH /events/intake",
    "GET /events/intake",
  ]);
  await run("POST /events/{id}/repair", withId((await run("GET /events")).items[0]));
  expect(viewable(agent, ANA)).toContain(SAMPLE.channel);
  await run("POST /events/acknowledge");

  for (const way of ["push", "adopt"]) {
    agent.revoke(ANA, KEY);
    await sync();
    await run(`POST /drift/${way}`);
  }
  await run("POST /changes/{id}/undo", withId(await run("POST /changes")));
  agent.customers.remove(BEN);
  const failed = withId(
    await run("POST /changes", { body: { action: "lock", customers: [{ olt: SAMPLE.olt, ...BEN }] } }),
  );
  expect((await run("GET /changes/{id}", failed)).problems).toHaveLength(1);
  await run([`POST ${OLT}/repair`, "POST /changes/{id}/retry"], failed);
  const scheduled = withId(await run("POST /changes", { query: { runAt: SAMPLE.start } }));
  await db().change.update({ where: { id: String(scheduled.params.id) }, data: { held: true } });
  expect((await run("GET /restore")).scheduled).toHaveLength(1);
  await run(["POST /changes/{id}/release", "POST /changes/{id}/cancel"], scheduled);
}

async function sellAnEvent() {
  const event = withId(await run("POST /ppv-events"));
  await run(
    ["POST /ppv-events/{id}/orders", "PATCH /ppv-events/{id}", "POST /ppv-events/{id}/extend"],
    event,
  );
  await run("POST /ppv-events/{id}/extend", { ...event, status: 409 });
  expect((await run("GET /ppv-events/{id}", event)).stop).toBe("2040-05-19T21:30:00.000Z");
  await run(
    ["GET /ppv-events", "GET /ppv-events/{id}/orders", "GET /exports/ppv-orders", `GET ${OLT}/timed-entries`],
    event,
  );
  await run("GET /ppv-events/{id}/orders", { ...event, query: { format: "csv" } });
  await run(
    ["check", "orders/cancel", "cancel"].map((verb) => `POST /ppv-events/{id}/${verb}`),
    event,
  );
}

async function keepTheCatalogue() {
  await run(["POST /channels", `POST ${OLT}/channels`, "POST /packages", "GET /placement-options"]);
  await run("POST /changes", {
    body: { action: "grant", packages: [SAMPLE.package], customers: [SAMPLE.customer] },
  });
  expect((await run("POST /packages/{name}/forecast")).effects).toHaveLength(2);
  await run(["PATCH /packages/{name}", "GET /packages", "GET /packages/{name}"]);
  await run(["PATCH /channels/{address}", "GET /channels", "GET /channels/{address}", `GET ${OLT}/channels`]);
  await run("POST /changes", { body: { action: "revoke", packages: [SAMPLE.package], all: true } });
  await run("DELETE /packages/{name}");
  await run(
    [`PATCH ${OLT}/channels/{address}`, `DELETE ${OLT}/channels/{address}`, "DELETE /channels/{address}"],
    { params: { address: SAMPLE.newChannel } },
  );
}

async function keepCustomers() {
  await run([`PATCH ${CUSTOMER}`, `GET ${CUSTOMER}`, "GET /customers", `POST ${CUSTOMER}/confirm-port`]);
  expect(await run("POST /customers/match-accounts")).toMatchObject({
    customers: [SAMPLE.customer],
    unmatched: ["AC-999999"],
  });
  await db().customer.updateMany({ where: ANA, data: { portChange: "Renamed." } });
  expect(await run("POST /customers/confirm-ports")).toEqual({ confirmed: 1 });
  await run([`POST ${OLT}/customers`, `POST ${CUSTOMER}/move`], { params: { port: 199 } });
  await run(`DELETE ${CUSTOMER}`, { params: { port: 198 } });
  for (const kind of ["customers", "channels"]) {
    await run([`GET /exports/${kind}`, "GET /import-templates/{kind}"], {
      params: { kind },
      query: { format: "xlsx" },
    });
    const body = await run(`GET /exports/${kind}`);
    await run(`POST /imports/${kind}`, { body, query: { dryRun: true }, status: 200 });
    await run(`POST /imports/${kind}`, { body });
  }
  const refused = await run("POST /imports/customers", { body: "olt,onu,port\nnowhere,0,x\n", status: 422 });
  expect(refused.file.badRows).toBe(1);
}

async function manageTheIsam({ poll, pass }: Isam) {
  const at = (method: string, ...parts: string[]) => parts.map((part) => `${method} ${OLT}/system/${part}`);
  const rows = ["dst-rules/{zone}", "dst-dates/{zone}", "mac-filters/{filter}"];
  await run(at("PUT", "mac-filters/{filter}"), { query: { dryRun: true }, status: 200 });
  await run([
    ...at("PUT", ...rows),
    ...at("PATCH", "settings"),
    ...at("POST", "cpu-monitor", "status/clear", "support-files", "refresh"),
  ]);
  pass(600);
  await poll();
  const { supportFiles } = await run(`GET ${OLT}/system`);
  await run([...at("GET", "history"), "GET /licences"]);
  await run(at("DELETE", ...rows, "support-files/{session}", "support-files"), {
    params: { session: supportFiles[0].session },
  });
}

async function manageTheOlt({ id, agent }: Isam) {
  const here = { ...SAMPLE.connection, host: "127.0.0.1", port: agent.port };
  await run("POST /connection-tests", { body: here });
  await run([
    `PATCH ${OLT}`,
    `GET ${OLT}`,
    "GET /olts",
    `POST ${OLT}/pause`,
    `POST ${OLT}/resume`,
    `POST ${OLT}/sync`,
  ]);
  await run([
    `PATCH ${OLT}/traps`,
    `POST ${OLT}/traps/refresh`,
    `GET ${OLT}/traps`,
    `GET ${OLT}/interfaces`,
    `GET ${OLT}/connection`,
  ]);
  expect((await run(`GET ${OLT}/interfaces/suggestions`)).suggestions).not.toEqual([]);
  await db().olt.update({ where: { id }, data: { tuning: {} } });
  await run([`POST ${OLT}/forget-tuning`, `POST ${OLT}/release`]);
  expect((await db().olt.findUniqueOrThrow({ where: { id } })).tuning).toBeNull();
  const archive = withId(await run(`DELETE ${OLT}`));
  await run(["GET /archives", "GET /archives/{id}/customers", "GET /archives/{id}/export"], archive);

  agent.grant(ANA, KEY);
  const again = await run("POST /olts", {
    body: { name: SAMPLE.olt, ...here, settings: { bitOrder: "lsb" } },
  });
  await runOltJob("sync-olt", again.id);
  await run(`POST ${OLT}/readopt`, { status: 409 });
  expect(await run(`PATCH ${OLT}`, { body: { settings: { bitOrder: "msb" } } })).toMatchObject({
    misadopted: true,
  });
  expect(await run(`POST ${OLT}/readopt`)).toMatchObject({ misadopted: false });
}

test(
  "every operation's success matches the document, and its example works",
  { timeout: HANG_MS },
  async () => {
    const isam = await startIsam({
      name: SAMPLE.olt,
      channels: [{ address: SAMPLE.channel, key: KEY }],
      customers: [ANA, BEN],
    });
    await grantAndRepair(isam);
    await sellAnEvent();
    await keepTheCatalogue();
    await keepCustomers();
    await manageTheIsam(isam);
    await manageTheOlt(isam);
    await run("PATCH /users/{id}", withId(await run("POST /users")));
    await run("DELETE /tokens/{id}", withId(await run("POST /tokens")));
    await run(["GET /users", "GET /tokens", "GET /audit"]);

    const untried = OPERATIONS.map(({ name }) => name).filter((name) => !api.succeeded.has(name));
    expect(untried, "Call each new operation in this test.").toEqual([]);
  },
);

test("errors match the document", async () => {
  const { token } = await createToken({ actor: COMMAND_LINE, name: "Viewer", role: "viewer" });
  for (const { name, security } of OPERATIONS) {
    const params = { id: 1, session: 1 };
    await api.call(name, { headers: { authorization: "" }, status: 401 });
    await api.call(name, { params, query: { unknown: 1 }, status: 422 });
    if (security[0].token[0] !== "viewer")
      await api.call(name, { headers: { authorization: `Bearer ${token}` }, status: 403 });
  }
  await api.call("POST /changes", { body: "{", status: 400 });
  await api.call(`GET ${OLT}`, { status: 404 });
  await api.call("POST /changes", { body: " ".repeat(MAX_BODY_BYTES + 1), status: 413 });
});
