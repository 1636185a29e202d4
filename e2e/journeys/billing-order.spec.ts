import type { Locator } from "@playwright/test";
import { expectAccessible } from "../harness/accessibility";
import { uniqueName } from "../harness/accounts";
import { expect, test } from "../harness/fixtures";
import { ANA, BEN, ownAddresses } from "../harness/lineups";

const KEY = 7;

/** Reads a curl example off the page. Sending it fills in its variables, and the reader's own values. */
async function exampleIn(place: Locator, variables: Record<string, string>) {
  const text = await place.locator("pre").innerText();
  return (values: object = {}, query = "") => {
    const command = text.replace(/\$([A-Z]+)/g, (_, name) => variables[name]);
    const body = /-d '(.*)'/.exec(command)?.[1];
    return fetch(`${/"(http[^"]+)"/.exec(command)?.[1]}${query}`, {
      method: /-X (\w+)/.exec(command)?.[1],
      headers: [...command.matchAll(/-H "([\w-]+): ([^"]+)"/g)].map(([, name, value]) => [name, value]),
      body: body && JSON.stringify({ ...JSON.parse(body), ...values }),
    });
  };
}

test("a billing developer sells a running event with the reference alone", async ({ page, api, addOlt }) => {
  const { token } = await api.post("/tokens", { name: uniqueName("Billing"), role: "operator" });
  const [address] = ownAddresses();
  const { name, agent } = await addOlt({
    channels: [{ address, key: KEY }],
    customers: [ANA, { ...BEN, keys: [KEY] }],
  });
  const accounts = [uniqueName("ana"), uniqueName("ben")];
  for (const [n, { onu, port }] of [ANA, BEN].entries()) {
    await api.patch(`/olts/${name}/customers/${onu}/${port}`, { account: accounts[n] });
  }

  await page.goto("/api-reference");
  await expectAccessible(page);
  const preamble = await page.getByRole("region", { name: "Before you start" }).locator("pre").innerText();
  const variables: Record<string, string> = {
    LINEUP: /LINEUP='(.*)'/.exec(preamble)?.[1] ?? "",
    TOKEN: token,
  };
  const step = (title: string) => exampleIn(page.getByRole("listitem").filter({ hasText: title }), variables);

  const inMinutes = (minutes: number) => new Date(Date.now() + minutes * 60_000).toISOString();
  const details = { title: uniqueName("bout"), channel: address, start: inMinutes(-10) };
  const create = await step("Create a pay-per-view event");
  const refused = await create({ ...details, stop: inMinutes(-5) });
  expect([refused.status, (await refused.json()).detail]).toEqual([
    422,
    expect.stringContaining("in the past"),
  ]);
  const created = await create({ ...details, stop: inMinutes(30) });
  expect(created.status).toBe(201);
  variables.EVENT = (await created.json()).id;

  const find = await step("Find customers by account");
  const { customers } = await (await find({ accounts })).json();
  const order = await step("Order an event for customers");
  variables.CHANGE = (await (await order({ customers })).json()).id;
  const repeated = await order({ customers });
  expect([repeated.status, (await repeated.json()).id]).toEqual([200, variables.CHANGE]);
  const readChange = await step("Read a change");
  expect(await (await readChange()).json()).toMatchObject({ status: "confirmed" });
  expect(agent.keysOf(ANA)).toEqual([KEY]);
  const listOrders = await step("List an event's orders");
  expect((await (await listOrders({}, "?state=covered")).json()).items).toMatchObject([
    { olt: name, ...BEN },
  ]);
  const refund = await step("Cancel customers' orders");

  await page.getByRole("link", { name: "Order an event for customers" }).click();
  const card = (title: string) => page.getByRole("region", { name: title, exact: true });
  await expect(card("Order an event for customers")).toBeInViewport();
  await expect(card("Order an event for customers")).toContainText("Role: operator");
  await expectAccessible(page);
  const send = async (title: string, values?: object) => (await exampleIn(card(title), variables))(values);

  expect(await (await send("Read a pay-per-view event")).json()).toMatchObject({
    phase: "running",
    ready: true,
    orders: { armed: 1, covered: 1, opened: 2 },
  });
  await send("Edit a pay-per-view event", { stop: "2080-01-01T02:00:00+02:00" });
  expect(agent.timedEntries.all()).toMatchObject([{ stop: new Date("2080-01-01T00:00:00Z") }]);
  agent.revoke(ANA, KEY);
  await send("Check an event's orders on the OLTs");
  expect(agent.keysOf(ANA)).toEqual([KEY]);

  await refund({ customers });
  expect([agent.keysOf(ANA), agent.keysOf(BEN)]).toEqual([[], [KEY]]);
  expect((await (await listOrders({}, "?format=csv")).text()).match(/,cancelled,/g)).toHaveLength(2);
  await send("Cancel an event and its orders");
  expect((await api.send("POST", `/ppv-events/${variables.EVENT}/orders`, { customers })).status).toBe(409);
  expect((await api.send("POST", "/ppv-events/999999/orders", { customers })).status).toBe(404);
});
