import { describe, expect, test } from "vitest";
import { createPackage } from "@/lib/catalog/create-package";
import { getCustomer } from "@/lib/customers/get-customer";
import { db } from "@/lib/db/client";
import { getArchive } from "@/lib/inventory/archives";
import { archiveOlt } from "@/lib/inventory/archive-olt";
import { useDatabase } from "@/test/database";
import { ACTOR, change, setsReceivedBy, startOlt, viewable } from "@/test/fleet";
import { applicableRequest, checkImport } from "./check-import";
import { exportChannels } from "./export-channels";
import { exportArchivedCustomers, exportCustomers } from "./export-customers";
import type { ImportKind } from "./fields";
import type { ImportOptions } from "./import-options";
import { templateResponse } from "./templates";

useDatabase();

const [ONE, TWO, THREE, FREE] = ["239.1.0.1", "239.1.0.2", "239.1.0.3", "239.1.0.5"];
const at = (port: number) => ({ onu: 0, port });

/** Three customers who hold nothing, on ports 101 to 103, and spare ports after them. */
async function startFleet() {
  const customers = [101, 102, 103].map((port) => ({ ...at(port), keys: [] }));
  const olt = await startOlt({ customers, channels: 5, layout: "integrated" });
  await change({ action: "edit-channel", address: ONE, name: "Sports 1" });
  await createPackage({ actor: ACTOR, name: "Family", channels: [TWO] });
  return olt;
}

async function check(kind: ImportKind, content: string | Response, options: ImportOptions = {}) {
  const bytes = Buffer.from(
    await (typeof content === "string" ? new Response(content) : content).arrayBuffer(),
  );
  return checkImport({ kind, bytes, ...options });
}

async function apply(kind: ImportKind, content: string | Response, options: ImportOptions = {}) {
  return change(applicableRequest(await check(kind, content, options), options));
}

async function problemsOf(kind: ImportKind, content: string, options: ImportOptions = {}) {
  const { file } = await check(kind, content, options);
  return file.problems.map(({ line, column, detail }) => `${line} ${column}: ${detail}`);
}
const matching = (...patterns: RegExp[]) =>
  patterns.map((pattern): unknown => expect.stringMatching(pattern));

describe("customers", () => {
  test("are added and updated from an untidy file, and lose something only when asked", async () => {
    const { agent } = await startFleet();
    const untidy = `Subscribers, May\n\n OLT ;ONU ID;Port;Customer name;Account No.;Channels;Street
      A;0;101;Ada;00123; sports  1 | FAMILY ;x\n;;;;;;\na;0;900.0;Ben;B-2;${THREE};y`;
    expect((await check("customers", untidy)).file.notes).toEqual(
      matching(/header is on line 3/, /"Street"/),
    );
    expect((await apply("customers", untidy)).counts).toMatchObject({ total: 2, confirmed: 2 });
    expect(viewable(agent, at(101))).toEqual([ONE, TWO, FREE]);
    expect(viewable(agent, at(900))).toEqual([THREE, FREE]);

    const byAccount = `account,name,channels\n00123,,${THREE}\nb-2,,`;
    await apply("customers", byAccount);
    expect(viewable(agent, at(101))).toEqual([ONE, TWO, THREE, FREE]);
    await apply("customers", byAccount, { exact: true });
    expect(viewable(agent, at(101))).toEqual([THREE, FREE]);
    expect(viewable(agent, at(900))).toEqual([FREE]);
    expect(await getCustomer({ olt: "a", ...at(101) })).toMatchObject({ name: "Ada", account: "00123" });
  });

  test("have their bad rows named, and the rest applied only when those are skipped", async () => {
    const { agent } = await startFleet();
    await apply("channels", "address,name,premium\n239.9.0.1,Elsewhere,yes\n239.9.0.2,Family,yes");
    const file = `olt,onu,Port ID,name,channels,maxKbps
      a,0,101,Good,Sports 1,
      b,0,x,,,
      a,0,102,,Elsewhere,
      a,0,201,,Family,
      a,0,202,,Nothing,
      a,0,203,Smith, John,,10
      a,0,204,#N/A,,"20,000"
      a,1.00E+06,205,,,15
      a,0,103,One,,
      a,0,103,Other,,`;
    expect(await problemsOf("customers", file)).toEqual(
      matching(
        /^3 olt: There is no OLT "b"/,
        /^3 Port ID: "x" will not do/,
        /^4 channels: This OLT does not carry Elsewhere/,
        /^5 channels: "Family" fits several: the channel at 239.9.0.2 and the package "Family"/,
        /^6 channels: There is no channel or package "Nothing"/,
        /^7 G: "10" stands under no heading/,
        /^8 name: #N\/A is a spreadsheet's error/,
        /^8 maxKbps: "20,000" could be thousands or a fraction/,
        /^9 onu: A spreadsheet may have rounded/,
        /^9 maxKbps: .*multiple of 10/,
        /^10 Port ID: a 0\/103 is listed twice, also on line 11/,
        /^11 Port ID: .*also on line 10/,
      ),
    );
    await expect(apply("customers", file)).rejects.toThrow("9 of 10 rows are bad. On line 3, column olt:");
    expect(setsReceivedBy(agent)).toEqual([]);

    expect((await apply("customers", file, { skipBadRows: true })).counts).toMatchObject({ total: 1 });
    expect(viewable(agent, at(101))).toEqual([ONE, FREE]);
  });

  test("are not mistaken for one another, nor stripped by a row that was cut off", async () => {
    await startFleet();
    await apply("customers", "olt,onu,port,account\na,0,101,007\na,0,102,X\na,0,103,X");
    expect(await problemsOf("customers", "account,port\nX,\nX,103\n7,\nY,\n1.2E+11,\n007,102")).toEqual(
      matching(
        /^2 account: 2 customers have/,
        /^4 .*dropped its zeros/,
        /^5 .*No customer/,
        /^6 .*rounded/,
        /^7 .*is at a 0\/101/,
      ),
    );
    expect(
      await problemsOf("customers", "olt,onu,port,account,channels\na,0,101,7,\na,0,102,X", { exact: true }),
    ).toEqual(matching(/^2 account: .*dropped its zeros/, /^3 channels: The row ends before/));
  });

  test("need columns that say who is meant, and can be told them", async () => {
    const { agent } = await startFleet();
    await expect(apply("customers", "olt,port\na,101")).rejects.toThrow("No column stands for onu.");
    await expect(apply("customers", "account,Account\n1,2")).rejects.toThrow("each stand for account");
    await expect(apply("customers", "olt,onu,port")).rejects.toThrow("no row below its header");
    await apply("customers", "a\t0\t101\tx\tSports 1", { headerLine: 0, columns: "olt,onu,port,,channels" });
    expect(viewable(agent, at(101))).toEqual([ONE, FREE]);
  });
});

describe("channels", () => {
  test("come from a playlist onto the chosen OLT, and make the same request a second time", async () => {
    const { agent } = await startFleet();
    const playlist = `#EXTM3U\n#EXTINF:-1 tvg-chno="7",Kids\nudp://@239.2.0.1:1234\n#EXTINF:-1,Web\nhttp://u:secret@host/1`;
    expect(await problemsOf("channels", playlist)).toEqual(
      matching(/^3 premium: Say whether/, /^5 address: This stream comes by http:\/\/\. /),
    );
    const options = { premium: true, olts: "a", networkPort: 1, skipBadRows: true };
    const { request } = await check("channels", playlist, options);
    await change(request);
    expect(agent.channels.all().find(({ address }) => address === "239.2.0.1")?.key).toBeGreaterThan(0);
    expect(await db().channel.findUnique({ where: { address: "239.2.0.1" } })).toMatchObject({
      name: "Kids",
      number: 7,
    });
    expect((await check("channels", playlist, options)).request).toEqual(request);
  });

  test("go in whole or not at all", async () => {
    await startFleet();
    await startOlt({ name: "b", channels: 5 });
    const file = `address,name,premium,olt,key
      239.2.0.1,Kids,free,a,
      239.2.0.1,Kids,free,b,9
      239.2.0.2,One,free,a,
      239.2.0.2,Other,free,b,
      239.2.0.3,News,free,a|b,
      239.2.0.4,Lost,free,,0`;
    expect(await problemsOf("channels", file)).toEqual(
      matching(
        /^2 address: .*line 3 is bad/,
        /^3 key: b: A free channel has key 0/,
        /^4 address/,
        /^5 name: Line 4 says otherwise/,
        /^7 key: .*names none/,
      ),
    );
    expect((await apply("channels", file, { skipBadRows: true })).counts).toMatchObject({
      total: 2,
      confirmed: 2,
    });
    expect(await db().channel.findMany({ where: { address: { startsWith: "239.2." } } })).toMatchObject([
      { name: "News" },
    ]);
  });
});

test("exports and archives import back unchanged", async () => {
  const olt = await startFleet();
  await createPackage({ actor: ACTOR, name: "-A|B\\", channels: [THREE] });
  await apply("channels", `address,name,premium\n${TWO},Family,\n${THREE},@Home,\n239.9.0.1,'=Unplaced,free`);
  const names = ["=SUM(A1)", "+44; -1", "-", "@me", "'t Hooft", "'=x", '"Zoé", 📺', "Ünal"];
  const rows = names.map((name, index) => ({
    ...olt.place(at(101 + index)),
    name,
    account: ["007", "'007", '="7"', "7"][index],
    channels: [ONE, TWO, THREE].slice(index % 4),
    packages: index % 2 ? ["-A|B\\", "Family"] : [],
    adminState: index === 2 ? "locked" : undefined,
  }));
  await change({ action: "import-customers", rows });
  const stored = () =>
    Promise.all([
      db().customer.findMany({ orderBy: { id: "asc" } }),
      db().channel.findMany({ orderBy: { id: "asc" } }),
    ]);
  const before = await stored();
  const archive = await getArchive(
    await archiveOlt(db(), { olt: await db().olt.findFirstOrThrow(), removedBy: "test" }),
  );
  olt.agent.clearRequests();

  for (const format of ["csv", "tsv", "xlsx"] as const) {
    for (const file of [
      await exportCustomers({ filter: {}, format }),
      exportArchivedCustomers({ archive, format }),
    ]) {
      expect((await apply("customers", file, { exact: true })).counts).toMatchObject({
        total: 8,
        unchanged: 8,
      });
    }
    const channels = await apply("channels", await exportChannels({ filter: {}, format }));
    expect(channels.counts).toMatchObject({ total: 5, unchanged: 5 });
  }
  expect(await stored()).toEqual(before);
  expect(setsReceivedBy(olt.agent)).toEqual([]);

  const locked = await exportCustomers({ filter: { state: "locked" }, format: "csv" });
  expect((await locked.text()).trim().split("\r\n").slice(1)).toEqual(matching(/^a,0,103,'-,/));
});

test.each(["customers", "channels"] as const)(
  "the template for %s has only columns that are known",
  async (kind) => {
    const { file, request } = await check(kind, templateResponse({ kind, format: "xlsx" }));
    expect(file).toMatchObject({ obstacle: null, notes: [], rows: 2 });
    expect(request).toBeNull();
  },
);
