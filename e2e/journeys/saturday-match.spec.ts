import { expectAccessible } from "../harness/accessibility";
import { uniqueName } from "../harness/accounts";
import { button, confirm, downloadRows, field, title } from "../harness/controls";
import { expect, test } from "../harness/fixtures";
import { ANA, oneChannel, ownAddresses } from "../harness/lineups";
import { expectRow } from "../harness/tables";

test.use({ role: "operator" });

test("Saturday's match is sold, armed, extended and exported", async ({ page, addOlt }) => {
  const [address] = ownAddresses();
  const { name: olt, agent } = await addOlt(oneChannel(address, 2));
  const match = uniqueName("Derby");
  const dialog = page.getByRole("dialog");
  const entries = () =>
    agent.timedEntries.all().map(({ start, stop }) => [start?.toISOString(), stop?.toISOString()]);

  await test.step("it is created on the night that the clocks go back", async () => {
    await page.goto("/ppv?zone=Europe/London&date=2080-10-27");
    await button(page, "New event").click();
    await dialog.getByLabel("Title").fill(match);
    await dialog.getByLabel("Channel").selectOption(address);
    const stop = field(dialog, "Stop");
    await field(dialog, "Start").fill("2080-10-26T23:30");
    await stop.fill("2080-10-26T23:00");
    await button(dialog, "Create event").click();
    await expect(stop).toHaveAccessibleDescription("The stop must come after the start.");

    await stop.fill("2080-10-27T01:30");
    await button(dialog, "Create event").click();
    await expect(stop).toHaveAccessibleDescription("Say below which time you mean.");
    await expectAccessible(page);
    await dialog.getByRole("radio", { name: /after the change/ }).check();
    await button(dialog, "Create event").click();
    await expect(title(page, match)).toBeVisible();
  });

  await test.step("a customer orders it, cancels, and orders it after all", async () => {
    await page.goto(`/customers/${olt}/0/101`);
    await button(page, `Order ${match}`).click();
    await confirm(page, "Order");
    await button(page, `Cancel the order of ${match}`).click();
    await confirm(page, "Cancel the order");
    expect(agent.timedLinks.all()).toEqual([]);

    await button(page, `Order ${match}`).click();
    await confirm(page, "Order");
    await expect(page.getByRole("list", { name: "Ordered" })).toContainText("Armed");
    expect(entries()).toEqual([["2080-10-26T22:30:00.000Z", "2080-10-27T01:30:00.000Z"]]);
    expect(agent.timedLinks.all()).toMatchObject([ANA]);
  });

  await test.step("it runs half an hour longer, and its orders are exported", async () => {
    await page.goto("/ppv?zone=Europe/London&date=2080-10-27");
    await expect(page.getByRole("main").getByText("The clocks change").first()).toBeVisible();
    await expectAccessible(page);
    await page.getByRole("list", { name: "Timeline" }).getByRole("link", { name: match }).click();
    await button(page, "+30 min").click();
    await expect.poll(entries).toEqual([["2080-10-26T22:30:00.000Z", "2080-10-27T02:00:00.000Z"]]);
    await expectRow(page, "OLTs", { OLT: `${olt} Time format unverified`, Armed: "1", Pending: "0" });
    await expectAccessible(page);
    expect(await downloadRows(page.getByRole("link", { name: "Export CSV" }))).toContainEqual(
      expect.stringMatching(`,${match},${address},.*,${olt},0,101,,,armed,`),
    );
  });

  await test.step("called off, it leaves the OLT and stays in the archive", async () => {
    await button(page, "Cancel event").click();
    await expect(dialog).toHaveAccessibleName(`Cancel ${match}?`);
    await expect(dialog).toContainText("its 1 order");
    await button(dialog, "Cancel the event").click();
    await expect.poll(() => agent.timedLinks.all()).toEqual([]);

    await page.goto(`/ppv?tab=archive&q=${match}&zone=Europe/London&from=2080-10-26&to=2080-10-26`);
    await expectRow(page, "Events", { State: "Cancelled" });
    await expectAccessible(page);
    expect(await downloadRows(page.getByRole("link", { name: "Export CSV" }))).toEqual([
      expect.stringMatching(`,${match},${address},.*,${olt},0,101,,,cancelled,`),
    ]);
  });
});
