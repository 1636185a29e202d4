import { expectAccessible } from "./harness/accessibility";
import { expect, test } from "./harness/fixtures";

const [SPORTS, TWIN, FREE] = ["239.78.0.1", "239.78.0.2", "239.78.0.3"];

test.use({ role: "viewer" });

test("the catalogue leads to a channel, its shared key and the customers who hold it", async ({
  page,
  addOlt,
}) => {
  const { name } = await addOlt({
    channels: [{ address: SPORTS, key: 3000 }, { address: TWIN, key: 3000 }, { address: FREE }],
    customers: [
      { onu: 0, port: 101, keys: [3000] },
      { onu: 0, port: 102 },
    ],
  });
  const channels = page.getByRole("table", { name: "Channels" }).getByRole("cell").getByRole("link");
  await page.goto(`/channels?olt=${name}`);
  await expect(channels).toHaveText([SPORTS, TWIN, FREE]);
  await page.getByRole("combobox", { name: "Kind" }).selectOption("Premium");
  await expect(channels).toHaveText([SPORTS, TWIN]);
  await expectAccessible(page);

  await channels.first().click();
  const placement = page.getByRole("table", { name: "OLTs" }).getByRole("row").filter({ hasText: name });
  await expect(placement).toContainText(`3000Shared with ${TWIN}`);
  await expectAccessible(page);
  await placement.getByRole("link", { name: "1", exact: true }).click();
  await expect(page.getByRole("table", { name: "Customers" }).getByRole("row")).toHaveText([
    /Name/,
    /0\/101/,
  ]);
});
