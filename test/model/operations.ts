import { cancelChange } from "@/lib/changes/cancel-change";
import { ACTOR, record, writeAll } from "@/test/fleet";
import { ADDRESSES, PORTS, type World } from "./world";

/** Draws the choices of one operation. */
export class Dice {
  constructor(private rolls: number[]) {}

  one<Thing>(things: Iterable<Thing>): Thing | undefined {
    const all = [...things];
    return all[(this.rolls.pop() ?? 0) % Math.max(all.length, 1)];
  }

  /** At least one, if there are any. */
  some<Thing>(things: Iterable<Thing>): Thing[] {
    const all = [...things];
    const mask = ((this.rolls.pop() ?? 0) % Math.max(2 ** all.length - 1, 1)) + 1;
    return all.filter((_, position) => mask & (1 << position));
  }
}

/** Does the same to Lineup and to the model. One that finds nothing to do it to does nothing. */
export type Operation = (world: World, dice: Dice) => Promise<unknown>;

const premium = ({ model }: World) => ADDRESSES.filter((address) => !model.free.has(address));
const oltOf = (world: World, dice: Dice) => dice.one(world.olts.keys()) ?? "a";

function freePlace(world: World, dice: Dice) {
  const places = [...world.olts.keys()].flatMap((olt) => PORTS.map((port) => ({ olt, port })));
  return dice.one(
    places.filter(
      (place) => !world.model.people.some(({ olt, port }) => olt === place.olt && port === place.port),
    ),
  );
}

const trade =
  (action: "grant" | "revoke", kind: "channels" | "packages"): Operation =>
  async (world, dice) => {
    const { model } = world;
    const people = dice.some(model.people);
    const item = dice.one(kind === "channels" ? premium(world) : model.packages.keys());
    if (people.length === 0 || !item) return;
    const { id } = await record({
      action,
      [kind]: [item],
      customers: people.map((person) => world.place(person)),
    });
    const isRefused = (olt: string) =>
      action === "grant" && kind === "channels" && !model.carriedBy(olt).has(item);
    const deals = people
      .filter(({ olt }) => !isRefused(olt))
      .map((person) => ({ person, item, has: action === "grant" }));
    model.sales.push(model.sell(id, deals));
  };

/** Lineup will not move a key that a pay-per-view order depends on. Null if that is why it did not. */
async function recordUnlessOrdered(world: World, request: object) {
  try {
    return await record(request);
  } catch (error) {
    if (world.model.shows.length > 0 && String(error).includes("pay-per-view order")) return null;
    throw error;
  }
}

async function repair(world: World, olt: string) {
  await record({ action: "repair-olt", olt });
  await writeAll();
  for (const bit of world.tampered) if (bit.startsWith(`${olt} `)) world.tampered.delete(bit);
}

export const OPERATIONS: Record<string, Operation> = {
  grant: trade("grant", "channels"),
  revoke: trade("revoke", "channels"),
  subscribe: trade("grant", "packages"),
  unsubscribe: trade("revoke", "packages"),

  async undo({ model }, dice) {
    const sale = dice.one(model.sales.slice(-3));
    if (sale) model.undo(sale, (await record({ action: "undo", change: sale.changeId })).id);
  },
  async grantAndCancel({ model }, dice) {
    if (model.people.length === 0) return;
    const { id } = await record({ action: "grant", packages: [dice.one(model.packages.keys())], all: true });
    await cancelChange({ actor: ACTOR, id });
  },
  async editPackage({ model }, dice) {
    const [name = "", channels] = [dice.one(model.packages.keys()), dice.some(ADDRESSES)];
    await record({ action: "edit-package", package: name, channels });
    model.packages.set(name, channels);
  },

  async toggleLock(world, dice) {
    const person = dice.one(world.model.people);
    if (!person) return;
    person.locked = !person.locked;
    await record({ action: person.locked ? "lock" : "unlock", customers: [world.place(person)] });
  },
  async addCustomer(world, dice) {
    const [place, packages] = [freePlace(world, dice), dice.some(world.model.packages.keys())];
    if (!place) return;
    await record({ action: "add-customer", ...world.place(place), packages });
    world.model.people.push({ id: world.nextId++, ...place, bought: new Set(packages), locked: false });
  },
  async removeCustomer(world, dice) {
    const person = dice.one(world.model.people);
    if (!person) return;
    await record({ action: "remove-customers", customers: [world.place(person)] });
    world.model.people = world.model.people.filter((other) => other !== person);
  },
  async moveCustomer(world, dice) {
    const [person, to] = [dice.one(world.model.people), freePlace(world, dice)];
    if (!person || !to) return;
    await record({ action: "move-customers", moves: [{ from: world.place(person), to: world.place(to) }] });
    Object.assign(person, to);
  },

  async placeChannel(world, dice) {
    const olt = oltOf(world, dice);
    const address = dice.one(ADDRESSES.filter((one) => !world.model.carriedBy(olt).has(one)));
    if (!address) return;
    await record({ action: "place-channel", address, placements: [{ olt, networkPort: 1 }] });
    world.model.carriedBy(olt).set(address, Symbol());
  },
  async removeChannel(world, dice) {
    const olt = oltOf(world, dice);
    const address = dice.one(world.model.carriedBy(olt).keys());
    const removal =
      address && (await recordUnlessOrdered(world, { action: "remove-channel", address, olts: [olt] }));
    if (removal) world.model.removeChannel(olt, address, removal.id);
  },
  async changeKey(world, dice) {
    const olt = oltOf(world, dice);
    const address = dice.one(premium(world).filter((one) => world.model.carriedBy(olt).has(one)));
    if (!address) return;
    const placements = [{ olt, key: 2000 + 20 * (world.nextId++ % 100) + 3 }];
    if (!(await recordUnlessOrdered(world, { action: "edit-channel", address, placements }))) return;
    world.model.carriedBy(olt).set(address, Symbol());
  },
  async flipPremium(world, dice) {
    const { model } = world;
    const address = dice.one(ADDRESSES) ?? "";
    if (
      !(await recordUnlessOrdered(world, {
        action: "edit-channel",
        address,
        premium: model.free.has(address),
      }))
    )
      return;
    if (!model.free.delete(address)) model.free.add(address);
    for (const carried of model.rights.values()) if (carried.has(address)) carried.set(address, Symbol());
  },

  async tamper(world, dice) {
    await world.check();
    const person = dice.one(world.model.people);
    const { agent } = world.olt(person?.olt ?? "a");
    const key = dice.one(agent.channels.all().flatMap((channel) => channel.key || []));
    if (!person || !key) return;
    const index = world.place(person);
    if (agent.keysOf(index).includes(key)) agent.revoke(index, key);
    else agent.grant(index, key);
    world.tampered.add(`${person.olt} ${person.port} ${key}`);
  },
  repair: (world, dice) => repair(world, oltOf(world, dice)),
  sync: (world, dice) => world.olt(oltOf(world, dice)).sync(),
  async restart(world, dice) {
    const olt = world.olt(oltOf(world, dice));
    olt.agent.restart();
    await olt.sync();
  },
  async comeBackEmpty(world, dice) {
    await world.check();
    const olt = world.olt(oltOf(world, dice));
    olt.agent.wipe();
    olt.agent.restart();
    await olt.sync();
    await repair(world, olt.name);
  },
};
