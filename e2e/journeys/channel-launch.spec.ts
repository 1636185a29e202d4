import { expectAccessible } from "../harness/accessibility";
import { uniqueName } from "../harness/accounts";
import { button, confirm, field, goTo, title } from "../harness/controls";
import { expect, test } from "../harness/fixtures";
import { ANA, BEN, ownAddresses } from "../harness/lineups";
import { expectRow } from "../harness/tables";

test.use({ role: "operator" });

test("a premium channel is launched, packaged and given to a spreadsheet of accounts", async ({
  page,
  api,
  addOlt,
}) => {
  const [films, arena] = ownAddresses();
  const [name, bundle, region] = [uniqueName("Arena"), uniqueName("<b>50%/Max"), uniqueName("olt")];
  const options = {
    channels: [{ address: films, key: 1, vpi: 1, vci: 32 }],
    customers: [ANA, { ...BEN, keys: [1] }],
  };
  // In turn: a key chosen on an earlier OLT would be preferred on a later one.
  const north = await addOlt({ ...options, name: `${region}-north` });
  const south = await addOlt({ ...options, name: `${region}-south` });
  const accounts = [north, south].map((olt) => ({ olt: olt.name, ...ANA, account: `${olt.name}-101` }));
  await api.post("/changes?wait=60", { action: "import-customers", rows: accounts });

  const keysOf = (customer: typeof ANA) => [north, south].map(({ agent }) => agent.keysOf(customer));
  const rows = () => [north, south].map(({ agent }) => agent.channels.find(arena));
  const dialog = page.getByRole("dialog");
  async function tickChannel(address: string) {
    await page.getByRole("searchbox", { name: "Find a channel" }).fill(address);
    await page.getByRole("group", { name: "Channels", exact: true }).getByRole("checkbox").click();
  }

  await test.step("it goes on every OLT of the region", async () => {
    await page.goto(`/channels/matrix?q=${arena}`);
    await button(page, "Add channel").click();
    await field(dialog, "Name").fill(name);
    await dialog.getByLabel("Address").fill(arena);
    await dialog.getByRole("searchbox", { name: "Find an OLT" }).fill(region);
    await button(dialog, "Tick all").click();
    const onSouth = dialog.getByRole("group", { name: south.name });
    await onSouth.getByLabel("Key").fill("0");
    await expect(onSouth.getByLabel("Key")).toHaveAccessibleDescription(/Key 0 is for free channels/);
    await expectAccessible(page);
    await onSouth.getByLabel("Key").fill("2048");
    await onSouth.getByLabel("VPI").fill("5");
    await confirm(page, "Add channel");
    expect(rows()).toMatchObject([
      { key: 2, networkPort: 1, vpi: 1, vci: 33 },
      { key: 2048, networkPort: 1, vpi: 5, vci: 32 },
    ]);
    await page.getByRole("searchbox", { name: "Search OLTs" }).fill(south.name);
    await expectRow(page, "Channels by OLT", { Channel: name, OLTs: "All", [south.name]: "2048" });
    await expectAccessible(page);
  });

  await test.step("it takes another's place in a package", async () => {
    await goTo(page, "Packages");
    await expectAccessible(page);
    await button(page, "Create package").click();
    await field(dialog, "Name").fill(bundle);
    await tickChannel(films);
    await button(dialog, "Create package").click();
    await expect(title(page, bundle)).toBeVisible();
    await expect(page.getByText("2 customers hold these channels one by one")).toBeVisible();
    await expectAccessible(page);
    await button(page, "Turn into the package").click();
    await confirm(page, "Turn into the package");
    await expect(page.getByRole("link", { name: "2 subscribers" })).toBeVisible();

    await button(page, "Edit").click();
    await tickChannel(arena);
    await tickChannel(films);
    const effects = "What subscribers gain and lose";
    await expectRow(page, effects, { Channel: films, "Gain it": "0", "Lose it": "2" });
    await expectRow(page, effects, { Channel: name, "Gain it": "2", "Lose it": "0" });
    await expectAccessible(page);
    await confirm(page, "Save");
    expect(keysOf(BEN)).toEqual([[2], [2048]]);
  });

  await test.step("the accounts in a spreadsheet get the package, until that is undone", async () => {
    await page.getByRole("link", { name: /^Grant/ }).click();
    await page.getByRole("link", { name: "accounts" }).click();
    await page.locator("input[type=file]").setInputFiles({
      name: "offer.csv",
      mimeType: "text/csv",
      buffer: Buffer.from(`Name;Account\n${accounts.map(({ account }) => `Ana;${account}`).join("\n")}`),
    });
    await expect(page.getByRole("region", { name: "2 customers found" })).toContainText("offer.csv");
    await expectAccessible(page);
    await button(page, "Preview").click();
    await button(dialog, "Grant").click();
    await page.getByRole("link", { name: "View change" }).click();
    await expect.poll(() => keysOf(ANA)).toEqual([[2], [2048]]);

    await button(page, "Undo").click();
    await confirm(page, "Undo");
    expect([...keysOf(ANA), ...keysOf(BEN)]).toEqual([[], [], [2], [2048]]);
    await expectRow(page, "Undos and retries", { Change: expect.stringMatching(/^Undo: Grant/) });
  });

  await test.step("it is locked, taken off the air and deleted", async () => {
    await page.goto(`/channels/${arena}`);
    await button(page, `Lock on ${south.name}`).click();
    await confirm(page, "Lock");
    expect(rows()).toMatchObject([{ adminState: "unlocked" }, { adminState: "locked" }]);
    await button(page, "Remove from all").click();
    await expect(dialog).toHaveAccessibleName(new RegExp(`Remove ${name} from`));
    await expect(dialog).toHaveAccessibleDescription(/2 customers will lose it/);
    await confirm(page, "Remove");
    expect([...rows(), ...keysOf(BEN)]).toEqual([undefined, undefined, [], []]);

    await button(page, "Delete").click();
    await button(dialog, "Delete").click();
    await expect(title(page, "Channels")).toBeVisible();
    expect(await api.get(`/packages/${encodeURIComponent(bundle)}`)).toMatchObject({ channels: [] });
  });
});
