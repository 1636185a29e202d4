import { randomInt } from "node:crypto";
import type { Page } from "@playwright/test";
import { expectAccessible } from "./harness/accessibility";
import { uniqueName } from "./harness/accounts";
import { expect, test, V2C } from "./harness/fixtures";
import { expectRow } from "./harness/tables";

const [ANA, BEN] = [
  { onu: 0, port: 101 },
  { onu: 0, port: 102 },
];

/** The catalogue outlives a test's OLTs, so each run takes addresses of its own. */
function addressBlock() {
  const block = `239.${randomInt(128, 256)}.${randomInt(256)}`;
  return [`${block}.1`, `${block}.2`] as const;
}

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

async function submit(page: Page, name: string) {
  const dialog = page.getByRole("dialog");
  await dialog.getByRole("button", { name, exact: true }).click();
  await expect(dialog.getByRole("status")).toContainText("Confirmed");
  await dialog.getByRole("button", { name: "Close" }).click();
}

async function tickChannel(page: Page, address: string) {
  await page.getByRole("searchbox", { name: "Find a channel" }).fill(address);
  await page.getByRole("group", { name: "Channels", exact: true }).getByRole("checkbox").click();
}

test.use({ role: "operator" });

test("a premium channel is launched on two OLTs, sold in a package, and taken off the air", async ({
  page,
  api,
  addOlt,
}) => {
  const [films, arena] = addressBlock();
  const [name, bundle] = [uniqueName("Arena"), uniqueName("<b>50%/Max")];
  const options = {
    channels: [{ address: films, key: 1, vpi: 1, vci: 32 }],
    customers: [ANA, { ...BEN, keys: [1] }],
  };
  // In turn: a key chosen on an earlier OLT would be preferred on a later one.
  const [north, south] = [await addOlt(options), await addOlt(options)];
  const keysOfAna = () => [north, south].map(({ agent }) => agent.keysOf(ANA));
  const rows = () => [north, south].map(({ agent }) => agent.channels.find(arena));
  const dialog = page.getByRole("dialog");

  await page.goto(`/channels/matrix?q=${arena}`);
  await press(page, "Add channel");
  await dialog.getByLabel("Name", { exact: true }).fill(name);
  await dialog.getByLabel("Address").fill(arena);
  for (const olt of [north, south]) await dialog.getByRole("checkbox", { name: olt.name }).check();
  const onSouth = dialog.getByRole("group", { name: south.name });
  await onSouth.getByLabel("Key").fill("0");
  await expect(onSouth.getByLabel("Key")).toHaveAccessibleDescription(/Key 0 is for free channels/);
  await expectAccessible(page);
  await onSouth.getByLabel("Key").fill("2048");
  await onSouth.getByLabel("VPI").fill("5");
  await submit(page, "Add channel");
  expect(rows()).toMatchObject([
    { key: 2, networkPort: 1, vpi: 1, vci: 33 },
    { key: 2048, networkPort: 1, vpi: 5, vci: 32 },
  ]);
  await page.getByRole("searchbox", { name: "Search OLTs" }).fill(south.name);
  await expectRow(page, "Channels by OLT", { Channel: name, OLTs: "All", [south.name]: "2048" });
  await expectAccessible(page);

  await page.goto("/packages");
  await press(page, "Create package");
  await dialog.getByLabel("Name", { exact: true }).fill(bundle);
  await tickChannel(page, films);
  await dialog.getByRole("button", { name: "Create package" }).click();
  await expect(page.getByRole("heading", { level: 1, name: bundle })).toBeVisible();
  await expect(page.getByText("2 customers hold these channels one by one")).toBeVisible();
  await press(page, "Turn into the package");
  await submit(page, "Turn into the package");
  const customers = [north, south].map((olt) => ({ olt: olt.name, ...ANA }));
  await api.post("/changes?wait=60", { action: "grant", packages: [bundle], customers });
  await expect(page.getByRole("link", { name: "4 subscribers" })).toBeVisible();

  await press(page, "Edit");
  await tickChannel(page, arena);
  await tickChannel(page, films);
  await expectRow(page, "What subscribers gain and lose", { Channel: films, "Gain it": "0", "Lose it": "4" });
  await expectRow(page, "What subscribers gain and lose", { Channel: name, "Gain it": "4", "Lose it": "0" });
  await expectAccessible(page);
  await submit(page, "Save");
  expect(keysOfAna()).toEqual([[2], [2048]]);

  await page.getByRole("link", { name }).click();
  await press(page, `Lock on ${south.name}`);
  await submit(page, "Lock");
  expect(rows()).toMatchObject([{ adminState: "unlocked" }, { adminState: "locked" }]);
  await press(page, "Remove from all");
  await expect(dialog).toHaveAccessibleName(new RegExp(`Remove ${name} from`));
  await expect(dialog).toHaveAccessibleDescription(/4 customers will lose it/);
  await submit(page, "Remove");
  expect(rows()).toEqual([undefined, undefined]);
  expect(keysOfAna()).toEqual([[], []]);

  await press(page, "Delete");
  await dialog.getByRole("button", { name: "Delete" }).click();
  await expect(page.getByRole("heading", { level: 1, name: "Channels" })).toBeVisible();
  expect(await api.get(`/packages/${encodeURIComponent(bundle)}`)).toMatchObject({ channels: [] });
});

test("a script adds an OLT, and at once places, edits and removes a channel and a package", async ({
  api,
  startOlt,
}) => {
  const [address, other] = addressBlock();
  const agent = await startOlt({ channels: [], customers: [ANA] });
  const olt = uniqueName("olt");
  const [onOlt, entry] = [`/olts/${olt}/channels/${address}`, `/channels/${address}`];
  const statusOf = async (...call: Parameters<typeof api.send>) => (await api.send(...call)).status;
  await api.post("/olts", { name: olt, host: agent.host, port: agent.port, snmp: V2C });
  try {
    const channel = { address, name: "Arena", premium: true, networkPort: 1, vpi: 2, vci: 40 };
    expect(await api.post(`/olts/${olt}/channels?wait=60`, channel)).toMatchObject({ status: "confirmed" });
    await api.patch(`${onOlt}?wait=60`, { vci: 41 });
    expect(agent.channels.find(address)).toMatchObject({ key: 1, networkPort: 1, vpi: 2, vci: 41 });
    await api.patch(entry, { name: "Arena HD", number: 7 });
    expect(await api.get(entry)).toMatchObject({ name: "Arena HD", number: 7 });
    await api.post("/channels", { address: other, premium: false });
    expect(await statusOf("PATCH", `/olts/${olt}/channels/${other}`, { vci: 50 })).toBe(404);
    await api.delete(`/channels/${other}`);

    const name = uniqueName("a/b %2F 100% <i>?#\\");
    const bundle = `/packages/${encodeURIComponent(name)}`;
    expect(await statusOf("POST", "/packages", { name, channels: [] })).toBe(201);
    expect(await statusOf("POST", "/packages", { name, channels: [] })).toBe(409);
    expect(await statusOf("POST", "/packages", { name: "..", channels: [] })).toBe(422);
    await api.post("/changes?wait=60", { action: "grant", packages: [name], filter: { olt } });
    await api.patch(`${bundle}?wait=60`, { channels: [address] });
    expect(agent.keysOf(ANA)).toEqual([1]);
    expect(await api.get(bundle)).toMatchObject({ name, channels: [address], subscribers: 1 });
    expect([await statusOf("DELETE", bundle), await statusOf("DELETE", entry)]).toEqual([409, 409]);

    await api.delete(`${onOlt}?wait=60`);
    expect([agent.channels.all(), agent.keysOf(ANA)]).toEqual([[], []]);
    await api.post("/changes?wait=60", { action: "revoke", packages: [name], filter: { olt } });
    for (const path of [bundle, entry]) {
      await api.delete(path);
      expect(await statusOf("GET", path)).toBe(404);
    }
  } finally {
    await api.delete(`/olts/${olt}`);
  }
});
