import { expect } from "vitest";
import { record } from "@/test/fleet";
import { sell } from "@/test/ppv";
import type { Dice, Operation } from "./operations";
import { ADDRESSES, type World } from "./world";

// Few channels and round times, so that events often overlap, touch and share a key.
const ON_SALE = [ADDRESSES[0], ADDRESSES[1], ADDRESSES[9]];
const SLOT = 300;

const liveShows = ({ model, clock }: World) => model.shows.filter(({ stop }) => stop > clock.now());
const slotsAhead = ({ clock }: World, slots: number) => (Math.floor(clock.now() / SLOT) + slots) * SLOT;

async function order(world: World, dice: Dice) {
  const { model } = world;
  const [show, people] = [dice.one(liveShows(world).slice(-2)), dice.some(model.people)];
  if (!show || people.length === 0) return;
  await record({ action: "order", event: show.id, customers: people.map((person) => world.place(person)) });
  const canOrder = (olt: string) => model.carriedBy(olt).has(show.address) && !model.free.has(show.address);
  for (const person of people) if (canOrder(person.olt)) show.viewers.add(person);
}

export const PPV_OPERATIONS: Record<string, Operation> = {
  async sellEvent(world, dice) {
    const address = dice.one(ON_SALE.filter((one) => !world.model.free.has(one)));
    const [from = 0, to = 1] =
      dice.one([
        [0, 1],
        [0, 2],
        [1, 2],
        [1, 3],
        [2, 3],
      ]) ?? [];
    if (!address) return;
    const [start, stop] = [slotsAhead(world, from), slotsAhead(world, to)];
    world.model.shows.push({
      id: await sell(world.clock, address, [start, stop]),
      address,
      start,
      stop,
      viewers: new Set(),
    });
    await order(world, dice);
  },
  order,
  async cancelOrder(world, dice) {
    const show = dice.one(liveShows(world));
    const person = dice.one(world.model.people.filter((one) => show?.viewers.has(one)));
    if (!show || !person) return;
    await record({ action: "cancel-orders", event: show.id, customers: [world.place(person)] });
    show.viewers.delete(person);
  },
  async moveEvent(world, dice) {
    const [show, by] = [dice.one(liveShows(world)), dice.one([0, SLOT]) ?? 0];
    if (!show) return;
    Object.assign(show, { start: show.start + by, stop: show.stop + SLOT });
    await record({
      action: "edit-event",
      event: show.id,
      start: world.clock.iso(show.start),
      stop: world.clock.iso(show.stop),
    });
  },
  async cancelEvent(world, dice) {
    const show = dice.one(liveShows(world));
    if (!show) return;
    await record({ action: "cancel-event", event: show.id });
    world.model.shows = world.model.shows.filter((other) => other !== show);
  },
  /** Lineup is down while the time passes, and catches up at its end. */
  async wait(world, dice) {
    await world.check();
    const until = world.clock.now() + (dice.one([50, 100, 250, 300]) ?? 0);
    for (let time = world.clock.now() + 25; time <= until; time += 25) {
      world.clock.set(time);
      expect(world.blackouts()).toEqual([]);
    }
    await world.clock.run(until);
  },
};
