import { expectAccessible } from "./harness/accessibility";
import { expect, test } from "./harness/fixtures";
import { CUSTOMER_COLUMNS, oidOf } from "@/lib/mib/channel-change";
import { runTool, withoutTools } from "@/test/agent/net-snmp-tools";

const OLT = "corvin-hill";

test.use({ role: "operator" });

// The demo's OLTs are shared with other tests, so the switch moved here is one that harms nobody.
test("an operator tunes in as a customer, and moves a switch that snmpget then shows", async ({
  page,
  api,
}) => {
  test.skip(withoutTools, "Net-SNMP's snmpget is not installed.");
  type Customer = { account: string; name: string; port: number; observed: string[] };
  type Channel = { address: string; observed: { key: number } };
  const customers: Customer[] = (await api.get(`/customers?olt=${OLT}&state=unlocked&limit=50`)).items;
  const channels: Channel[] = (await api.get(`/olts/${OLT}/channels?limit=200`)).items;
  // With few channels, but some, there is one of each kind to try.
  const [customer] = customers
    .filter(({ observed }) => observed.length > 0)
    .sort((a, b) => a.observed.length - b.observed.length);
  const withheld = channels.find(
    ({ address, observed }) => observed.key !== 0 && !customer?.observed.includes(address),
  );
  if (!customer || !withheld) throw new Error("The demo has no customer with only some of the channels.");

  await page.goto("/lab");
  await page.getByRole("searchbox", { name: "Find a customer" }).fill(customer.account);
  const matches = page.getByRole("list", { name: "Customers" }).getByRole("link");
  await expect(matches).toHaveText([`${customer.name}${OLT}`]);
  await matches.click();

  const remote = page.getByRole("region", { name: "Remote control" });
  await remote.getByRole("combobox", { name: "Channel" }).selectOption(withheld.address);
  await remote.getByRole("button", { name: "Tune" }).click();
  await expect(remote.getByRole("alert")).toContainText(/Denied.*does not hold the channel's key/);
  await remote.getByRole("combobox", { name: "Channel" }).selectOption(customer.observed.slice(0, 1));
  await remote.getByRole("button", { name: "Tune" }).click();
  await expect(remote.getByRole("status")).toContainText(/Allowed.*holds the channel's key/);

  const loss = page.getByRole("textbox", { name: "Loss (%)" });
  await loss.fill("200");
  await loss.press("Enter");
  await expect(loss).toHaveAccessibleDescription("Give a whole number from 0 to 100.");
  await expectAccessible(page);

  const { host, port } = await api.get(`/olts/${OLT}`);
  const bitmapOctets = async () => {
    const oid = oidOf("published", CUSTOMER_COLUMNS.untimedEntitlements1, `0.${customer.port}`);
    const { output } = await runTool(`snmpget -v2c -c public -Oqvx ${host}:${port} ${oid}`);
    return output.match(/\w\w/g)?.length ?? 0;
  };
  const trimmed = page.getByRole("checkbox", { name: "Trimmed bitmaps" });
  await trimmed.check();
  await expect(page.getByRole("region", { name: "Device" })).toContainText("Trimmed bitmaps");
  expect(await bitmapOctets()).toBeLessThan(256);
  await page.getByRole("button", { name: "Reset switches" }).click();
  await expect(trimmed).not.toBeChecked();
  expect(await bitmapOctets()).toBe(256);
});
