import { symbols } from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { exportAudit } from "@/lib/audit/export-audit";
import { listAudit } from "@/lib/audit/list-audit";
import { searchCustomers } from "@/lib/customers/search-customers";
import { acknowledgeEvents } from "@/lib/events/acknowledge-events";
import { exportEvents } from "@/lib/events/export-events";
import { describeFailure } from "@/lib/http/describe-failure";
import { applicableRequest, checkImport } from "@/lib/imports/check-import";
import { readTable } from "@/lib/imports/read-table";
import { log } from "@/lib/log";
import { awkwardText } from "./awkward-text";
import { useDatabase } from "./database";
import { ACTOR, change, startOlt } from "./fleet";
import { denialPdu, events, receive, trapPdu, v2c } from "./traps";

// Pages are in e2e/security.spec.ts, and the exports of customers and channels in lib/imports.

useDatabase();

const TWO_LINES = `${awkwardText("user")}\r\n@second line`;
const ANA = { onu: 0, port: 101 };
const VENDOR_OID = "1.3.6.1.4.1.32473.1";

/** The cells of a download in which none starts as a formula does. */
async function cellsOf(response: Response) {
  const text = await response.text();
  expect(text).not.toMatch(/[,;]"?=1/);
  return (await readTable({ text })).rows.flatMap(({ cells }) => cells);
}

test("text from a file, a trap and a user is found as typed, and exported as text", async () => {
  await startOlt({ customers: [ANA, { onu: 0, port: 102 }], channels: 1 });
  const name = awkwardText("file");
  const file = `olt,onu,port,name\na,0,101,"${name.replaceAll('"', '""')}"\na,0,102,Ben 55\n`;
  await change(applicableRequest(await checkImport({ kind: "customers", bytes: Buffer.from(file) }), {}));

  const receiver = await receive();
  const value = Buffer.from(`${awkwardText("trap")}\nsecond line`);
  await receiver.send(
    v2c(denialPdu(ANA)),
    v2c(trapPdu(VENDOR_OID, { [VENDOR_OID]: { type: "octets", value } })),
  );
  await expect.poll(() => events()).toHaveLength(2);
  const actor = { ...ACTOR, name: TWO_LINES };
  await acknowledgeEvents({ actor, filter: { olt: "a" }, note: TWO_LINES });

  for (const q of [name, "5%", "_", "\\", "'"]) {
    expect(await searchCustomers({ q }), q).toMatchObject([{ name }]);
    expect(await events({ q }), q).toMatchObject([ANA]);
  }
  expect((await listAudit({ q: TWO_LINES })).items).toMatchObject([{ action: "events.acknowledge" }]);

  const asRead = TWO_LINES.replace("\r", "");
  const unify = (cells: string[]) => cells.map((cell) => cell.replaceAll("\r", ""));
  expect(unify(await cellsOf(await exportEvents({})))).toEqual(
    expect.arrayContaining([name, asRead, `${VENDOR_OID} = ${awkwardText("trap")} second line`]),
  );
  expect(unify(await cellsOf(exportAudit({})))).toContain(asRead);
});

test("text in an error stays within its one line of the log", () => {
  const write = vi.spyOn(log[symbols.streamSym], "write").mockReturnValue(true);
  const { level } = log;
  log.level = "error";
  onTestFinished(() => {
    log.level = level;
    write.mockRestore();
  });

  describeFailure(new Error(TWO_LINES));

  const lines = write.mock.calls
    .join("")
    .trimEnd()
    .split(/[\r\n]/);
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ error: { message: TWO_LINES } }]);
});
