import { expect, test } from "vitest";
import { useDatabase } from "@/test/database";
import { change, startOlt } from "@/test/fleet";
import { matchAccounts } from "./match-accounts";
import { readAccounts } from "./read-accounts";
import { suggestInterfaces } from "./suggest-interfaces";

useDatabase();

test.each([
  "A-1\nB 2\n\n C-3 \nA-1",
  "A-1, B 2;C-3",
  "A-1\tB 2\tC-3",
  "Account\r\nA-1\r\nB 2\r\nC-3",
  "Spring offer\nName;Account no.\nAna;A-1\nBo;B 2\nNobody;\nCy;C-3",
])("%j lists three accounts", async (text) => {
  expect(await readAccounts({ text })).toEqual(["A-1", "B 2", "C-3"]);
});

test("a table without an account column is refused rather than guessed at", async () => {
  await expect(readAccounts({ bytes: Buffer.from("Ana,A-1,101\nBo,B-2,102") })).rejects.toThrow(
    'heading "Account"',
  );
  await expect(readAccounts({ text: "Account\n" })).rejects.toThrow("no account");
});

test("accounts find their customers, and those that find nobody or several are named", async () => {
  const accounts = ["ab-1", "AB-1", "Home", "Home", "cd-2"];
  const rows = accounts.map((account, place) => ({ olt: "a", onu: 0, port: 101 + place, account }));
  await startOlt({ customers: 5, layout: "integrated" });
  await change({ action: "import-customers", rows });

  const match = await matchAccounts({ accounts: ["AB-1", "Home", "CD-2", "cd-2", "ab", "%"] });

  expect(match.customers.map(({ port }) => port)).toEqual([102, 103, 104, 105]);
  expect(match).toMatchObject({ accounts: 6, unmatched: ["ab", "%"], shared: ["Home"] });
});

test("free ports are suggested first, and the nearest customer's ONU", async () => {
  await startOlt({ customers: 25, sparePorts: 2 });
  const suggested = async (role: "port" | "onu", q = "", near?: number) =>
    (await suggestInterfaces({ olt: "a", role, q, near })).map(({ ifIndex }) => ifIndex);

  expect((await suggested("port")).slice(0, 3)).toEqual([126, 127, 101]);
  expect(await suggested("port", "line 1/2/")).toEqual([126, 127, 125]);
  expect((await suggested("onu", "", 126)).slice(0, 3)).toEqual([1_000_002, 0, 1_000_001]);
  expect(await suggested("port", "%")).toEqual([]);
});
