import { expect, test } from "vitest";
import { db } from "@/lib/db/client";
import { useDatabase } from "@/test/database";
import { startOlt } from "@/test/fleet";
import { getChannelMatrix, OLTS_PER_PAGE } from "./channel-matrix";
import { listPlacementOptions } from "./placement-options";
import { nextCircuit, suggestCircuit, suggestCircuits } from "./suggest";

useDatabase();

const [SPORTS, NEWS] = ["239.1.0.1", "239.1.0.2"];
const UNREACHED = { host: "127.0.0.1", credentials: "" };

test("a form's suggestions are the planner's, on ports and VPIs in use or not", () => {
  const inUse = [
    { networkPort: 2, vpi: 0, vci: 32 },
    { networkPort: 1, vpi: 0, vci: 32 },
    { networkPort: 1, vpi: 8, vci: 32 },
    { networkPort: 1, vpi: 8, vci: 33 },
    { networkPort: 1, vpi: 8, vci: 35 },
  ];
  const suggestions = suggestCircuits(inUse);
  expect(nextCircuit(suggestions, {})).toEqual({ networkPort: 1, vpi: 8, vci: 34 });
  for (const networkPort of [undefined, 1, 2, 3]) {
    for (const vpi of [undefined, 0, 8, 9]) {
      expect(nextCircuit(suggestions, { networkPort, vpi })).toEqual(
        suggestCircuit(inUse, { networkPort, vpi }),
      );
    }
  }
});

test("an OLT offers its network ports and a free VCI, or says why it takes no channel", async () => {
  await startOlt({ channels: [{ address: SPORTS, key: 1, vpi: 4, vci: 32 }], sparePorts: 3 });
  await db().olt.create({ data: { name: "new", port: 1, ...UNREACHED } });

  const [synced, unsynced] = await listPlacementOptions();
  expect(synced).toMatchObject({
    obstacle: null,
    conditionalAccess: true,
    ports: [{ ifIndex: 1, name: "atm-1/0/1" }],
  });
  expect(synced?.suggestions[0]).toEqual({ networkPort: 1, vpi: 4, vci: 33 });
  expect(unsynced?.obstacle).toContain("has not been synced");
});

test("the matrix shows keys, gaps and drift, a page of OLTs at a time", async () => {
  await startOlt({ name: "north", channels: [{ address: SPORTS, key: 1 }, { address: NEWS }] });
  const south = await startOlt({ name: "south", channels: [{ address: SPORTS, key: 7 }] });
  south.agent.channels.update(SPORTS, { vci: 99 });
  await south.sync();
  const shown = async (filter: object) =>
    (await getChannelMatrix(filter)).items.map(({ address }) => address);

  expect(await getChannelMatrix({})).toMatchObject({
    olts: ["north", "south"],
    items: [
      {
        address: SPORTS,
        carriers: 2,
        cells: [
          { key: 1, drift: null },
          { key: 7, drift: "settings" },
        ],
      },
      { address: NEWS, carriers: 1, cells: [{ key: 0 }, null] },
    ],
  });
  expect(await shown({ show: "gaps" })).toEqual([NEWS]);
  expect(await shown({ show: "gaps", olts: "north" })).toEqual([]);
  expect(await shown({ show: "drift" })).toEqual([SPORTS]);

  const more = Array.from({ length: OLTS_PER_PAGE - 1 }, (_, n) => ({ name: `east-${n}`, port: n + 1 }));
  await db().olt.createMany({ data: more.map((olt) => ({ ...olt, ...UNREACHED, root: "published" })) });
  expect(await getChannelMatrix({ oltPage: 9 })).toMatchObject({
    olts: ["south"],
    oltPage: 2,
    items: [{ carriers: 2, cells: [{ key: 7 }] }, { cells: [null] }],
  });
});
