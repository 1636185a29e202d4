import { describe, expect, test } from "vitest";
import { ADMIN_STATUS } from "@/lib/mib/channel-change";
import { nameOf, ROW_STATUS } from "@/lib/mib/object-type";
import { at, startOlt, type Assignment } from "@/test/agent/client";

const ROW = "239.9.9.9";
const CIRCUIT: Assignment[] = [
  [at("networkPortId", ROW), 1],
  [at("vpi", ROW), 1],
  [at("vci", ROW), 40],
];
const status = (name: keyof typeof ROW_STATUS): Assignment => [at("channelRowStatus", ROW), ROW_STATUS[name]];
const admin = (name: keyof typeof ADMIN_STATUS): Assignment => [
  at("channelAdminStatus", ROW),
  ADMIN_STATUS[name],
];

const SET_UP = {
  absent: [],
  notReady: [status("createAndWait")],
  notInService: [status("createAndWait"), ...CIRCUIT],
  active: [status("createAndGo"), ...CIRCUIT],
};

async function startWithRow(state: keyof typeof SET_UP) {
  const { agent, client } = await startOlt();
  await client.set(...SET_UP[state]);
  const read = async () => {
    const [rowStatus, adminStatus] = await client.read(
      at("channelRowStatus", ROW),
      at("channelAdminStatus", ROW),
    );
    return [nameOf(ROW_STATUS, Number(rowStatus)) ?? "absent", nameOf(ADMIN_STATUS, Number(adminStatus))];
  };
  return { agent, client, read };
}

describe("RFC 2579's table", () => {
  const NO = "inconsistentValue 1";
  const TABLE = {
    createAndGo: { absent: NO, notReady: NO, notInService: NO, active: NO },
    createAndWait: { absent: "notReady", notReady: NO, notInService: NO, active: NO },
    active: { absent: NO, notReady: NO, notInService: "active", active: "active" },
    notInService: { absent: NO, notReady: NO, notInService: "notInService", active: "notInService" },
    notReady: {
      absent: "wrongValue 1",
      notReady: "wrongValue 1",
      notInService: "wrongValue 1",
      active: "wrongValue 1",
    },
    destroy: { absent: "absent", notReady: "absent", notInService: "absent", active: "absent" },
  };
  const cases = Object.entries(TABLE).flatMap(([action, row]) =>
    Object.entries(row).map((cell) => [action, ...cell]),
  );

  test.each(cases as [keyof typeof TABLE, keyof typeof SET_UP, string][])(
    "%s alone on a row that is %s gives %s",
    async (action, state, expected) => {
      const { client, read } = await startWithRow(state);
      const outcome = await client.set(status(action));
      const [after] = await read();
      expect(outcome === "noError" ? after : outcome).toBe(expected);
      if (outcome !== "noError") expect(after).toBe(state);
    },
  );

  test("a row is built cell by cell, and has no instance for a cell not yet given", async () => {
    const { client, read } = await startWithRow("notReady");
    expect(await client.read(at("vci", ROW))).toEqual(["noSuchInstance"]);
    expect(await client.walk(at("vci"))).not.toContain(ROW);
    const states = [];
    for (const cell of [...CIRCUIT, status("active")]) states.push(await client.set(cell).then(read));
    expect(states.map(([state]) => state)).toEqual(["notReady", "notReady", "notInService", "active"]);
  });

  test("the last cells may come with the activation", async () => {
    const { client, read } = await startWithRow("notReady");
    await client.set(status("active"), ...CIRCUIT);
    expect(await read()).toEqual(["active", "unlocked"]);
  });

  test("a cell without a status creates nothing", async () => {
    const { client } = await startWithRow("absent");
    expect(await client.set(...CIRCUIT)).toBe("inconsistentName 1");
  });

  test("an OLT may know createAndWait only", async () => {
    const { agent, client } = await startWithRow("absent");
    agent.setSwitches({ createAndWaitOnly: true });
    expect(await client.set(...CIRCUIT, status("createAndGo"))).toBe("wrongValue 4");
    expect(await client.set(...CIRCUIT, status("createAndWait"))).toBe("noError");
  });

  test("one SET creates a customer and a channel, and grants it, in any order", async () => {
    const { agent, client } = await startWithRow("absent");
    const customer: Assignment[] = [
      [at("grantEntitlement", "0.103"), ROW],
      [at("customerRowStatus", "0.103"), 4],
    ];
    await client.set(...customer, ...CIRCUIT, [at("entitlementIndex", ROW), 77], status("createAndGo"));
    expect(agent.keysOf({ onu: 0, port: 103 })).toEqual([77]);
  });
});

describe("admin status and row status move together", () => {
  test.each([
    [[admin("locked")], ["notInService", "locked"]],
    [[status("notInService")], ["notInService", "locked"]],
    [
      [admin("locked"), admin("unlocked")],
      ["active", "unlocked"],
    ],
    [
      [admin("locked"), status("active")],
      ["active", "unlocked"],
    ],
    [[admin("shuttingDown")], ["notInService", "locked"]],
  ])("case %#", async (steps, expected) => {
    const { client, read } = await startWithRow("active");
    for (const step of steps) expect(await client.set(step)).toBe("noError");
    expect(await read()).toEqual(expected);
  });

  test("a SET in which they disagree is refused", async () => {
    const { client } = await startWithRow("active");
    expect(await client.set(admin("locked"), status("active"))).toBe("inconsistentValue 2");
    expect(await client.set(admin("unlocked"), status("notInService"))).toBe("inconsistentValue 2");
  });

  test.each(["createAndGo", "createAndWait"] as const)(
    "a row made locked with %s stays locked",
    async (action) => {
      const { client, read } = await startWithRow("absent");
      await client.set(...CIRCUIT, admin("locked"), status(action));
      if (action === "createAndWait") await client.set(status("active"));
      expect(await read()).toEqual(["notInService", "locked"]);
    },
  );
});
