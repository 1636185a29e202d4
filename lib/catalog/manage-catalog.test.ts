import { expect, test } from "vitest";
import { submitChange } from "@/lib/changes/submit-change";
import { db } from "@/lib/db/client";
import { createEvent } from "@/lib/ppv/create-event";
import { useDatabase } from "@/test/database";
import { ACTOR as actor, change, preview, record, startOlt, viewable, writeAll } from "@/test/fleet";
import { countConvertible } from "./count-convertible";
import { createPackage } from "./create-package";
import { deleteChannel } from "./delete-channel";
import { deletePackage } from "./delete-package";
import { forecastPackage } from "./forecast-package";
import { getPackage, listPackages } from "./read-packages";

useDatabase();

const [SPORTS, FILMS, FILMS_HD, NEWS] = ["239.1.0.1", "239.1.0.2", "239.1.0.3", "239.1.0.4"];
const [ANA, BEN, CY] = [
  { onu: 0, port: 101 },
  { onu: 0, port: 102 },
  { onu: 0, port: 103 },
];
const CHANNELS = [
  { address: SPORTS, key: 1 },
  { address: FILMS, key: 2 },
  { address: FILMS_HD, key: 2 },
  { address: NEWS },
];
const inHours = (hours: number) => new Date(Date.now() + hours * 3_600_000);
const refusal = (words: string) => ({ code: "conflict", message: expect.stringContaining(words) });

test("a channel is deleted only once no OLT carries it and no event needs it", async () => {
  await startOlt({ channels: CHANNELS, customers: [ANA] });
  await createPackage({ actor, name: "All", channels: [SPORTS, FILMS] });
  const times = { start: inHours(1).toISOString(), stop: inHours(2).toISOString() };
  const event = await createEvent({ actor, title: "Final", channel: SPORTS, ...times });
  const deleting = () => deleteChannel({ actor, address: SPORTS });

  await expect(deleting()).rejects.toMatchObject(refusal("is still on a"));
  await record({ action: "remove-channel", address: SPORTS });
  await expect(deleting()).rejects.toMatchObject(refusal("a has not confirmed"));
  await writeAll();
  await expect(deleting()).rejects.toMatchObject(refusal('"Final"'));
  await change({ action: "cancel-event", event: event.id });

  expect(await deleting()).toMatchObject({ address: SPORTS, packages: ["All"] });
  expect(await db().package.findMany()).toMatchObject([{ channelIds: [expect.any(Number)] }]);
  expect(await db().ppvEvent.findMany()).toMatchObject([{ channelId: null, address: SPORTS }]);
  expect(await db().auditEntry.count({ where: { action: "channel.delete", subject: SPORTS } })).toBe(1);
  await expect(deleting()).rejects.toMatchObject({ code: "not-found" });
});

test("a package is deleted only once nobody holds it, and an undo does not bring it back", async () => {
  const olt = await startOlt({ channels: CHANNELS, customers: [ANA, BEN] });
  await createPackage({ actor, name: "Sports", channels: [SPORTS] });
  await createPackage({ actor, name: "Unsold", channels: [FILMS] });
  await change({ action: "grant", packages: ["Sports"], all: true });
  const deleting = (name: string) => deletePackage({ actor, name });

  expect((await listPackages({ sort: "subscribers" })).items).toMatchObject([
    { name: "Unsold", subscribers: 0, channels: [FILMS] },
    { name: "Sports", subscribers: 2, channels: [SPORTS] },
  ]);
  await expect(deleting("Sports")).rejects.toMatchObject(refusal("2 subscribers"));
  await submitChange({
    actor,
    request: { action: "grant", packages: ["Unsold"], all: true },
    runAt: inHours(1),
  });
  await expect(deleting("Unsold")).rejects.toMatchObject(refusal("has not ended"));

  const revoke = await change({ action: "revoke", packages: ["Sports"], filter: { package: "Sports" } });
  await deleting("Sports");
  await expect(getPackage({ name: "Sports" })).rejects.toMatchObject({ code: "not-found" });
  await change({ action: "undo", change: revoke.id });
  expect(await db().customer.findMany()).toMatchObject([{ packageIds: [] }, { packageIds: [] }]);
  expect(olt.agent.keysOf(ANA)).toEqual([]);
});

test("the forecast of a package's edit is what the OLT then shows", async () => {
  const customers = [{ ...ANA, keys: [1] }, BEN, CY];
  const { agent } = await startOlt({ channels: CHANNELS, customers });
  await createPackage({ actor, name: "Mix", channels: [SPORTS] });
  await change({ action: "grant", packages: ["Mix"], all: true });
  const audiences = () =>
    CHANNELS.map(({ address }) => customers.filter((one) => viewable(agent, one).includes(address)).length);

  const draft = { package: "Mix", channels: [FILMS, NEWS] };
  expect(await forecastPackage(draft)).toMatchObject([
    { address: SPORTS, edit: "removed", gain: 0, lose: 2 },
    { address: FILMS, edit: "added", gain: 3, lose: 0 },
    { address: FILMS_HD, edit: "shared-key", gain: 3, lose: 0 },
    { address: NEWS, edit: "added", gain: 0, lose: 0 },
  ]);
  expect(audiences()).toEqual([3, 0, 0, 3]);
  await change({ action: "edit-package", ...draft });
  expect(audiences()).toEqual([1, 3, 3, 3]);
});

test("the offer to convert counts the customers whom converting reaches", async () => {
  await startOlt({ channels: CHANNELS, customers: [{ ...ANA, keys: [1, 2] }, { ...BEN, keys: [1] }, CY] });
  await startOlt({
    name: "b",
    channels: [{ address: SPORTS, key: 9 }],
    customers: [{ ...ANA, keys: [9] }, BEN],
  });
  await startOlt({ name: "c", channels: [{ address: NEWS }], customers: [ANA] });
  await createPackage({ actor, name: "Mix", channels: [SPORTS, FILMS, NEWS] });
  const mix = await getPackage({ name: "Mix" });

  expect(await countConvertible(mix)).toBe(2);
  await change({ action: "convert-to-package", package: "Mix", all: true });
  expect(await getPackage({ name: "Mix" })).toMatchObject({ subscribers: 2 });
  expect(await countConvertible(mix)).toBe(0);
});

test("naming adopted channels is not called an import", async () => {
  await startOlt({ channels: CHANNELS, customers: [] });
  const naming = { action: "import-channels", rows: [{ address: SPORTS, name: "Arena" }] };
  expect(await change(naming)).toMatchObject({ summary: "Name 1 channel", status: "confirmed" });
  expect(await preview(naming)).toMatchObject({ summary: "Import 1 channel" });
});
