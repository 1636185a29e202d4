import { expect } from "vitest";
import { createPackage } from "@/lib/catalog/create-package";
import { db } from "@/lib/db/client";
import {
  ACTOR,
  emptyDatabase,
  proveBitOrder,
  record,
  startOlt,
  viewable,
  writeAll,
  type TestOlt,
} from "@/test/fleet";
import { useTestClock } from "@/test/ppv";
import { Model, type Person } from "./model";

export const ADDRESSES = Array.from({ length: 12 }, (_, n) => `239.1.0.${n + 1}`);
export const PORTS = [101, 102, 103, 104, 105, 106];
const PACKAGES = { Gold: ADDRESSES.slice(0, 9), Home: ADDRESSES.slice(7) };
/** The first two share a key, the third is free, and the last two are not carried at first. */
const KEYS = {
  a: [1, 1, 0, 2, 3, 4, 5, 6, 7, 2048],
  b: [4095, 4095, 0, 2050, 2051, 2052, 2053, 2054, 2055, 1],
};

/** Each OLT's clock is off by its whole margin, and they differ in all that the MIB leaves open. */
const MARGIN = 30;
const SWITCHES = {
  a: { root: "published", clockSkewSeconds: MARGIN },
  b: { root: "draft", clockSkewSeconds: -MARGIN, linkMovesBit: false, editActiveEntries: false },
} as const;

/** Lineup and two reference OLTs, beside the model of what they should do. */
export class World {
  clock = useTestClock();
  model = new Model();
  olts = new Map<string, TestOlt>();
  /** Bits moved behind Lineup's back, as `olt port key`. Nothing is expected of them until a repair. */
  tampered = new Set<string>();
  nextId = 1;

  static async start() {
    const world = new World();
    for (const [name, keys] of Object.entries(KEYS)) await world.addOlt(name, keys);
    await record({
      action: "import-channels",
      rows: ADDRESSES.slice(10).map((address) => ({ address, premium: true })),
    });
    for (const [name, channels] of Object.entries(PACKAGES)) {
      await createPackage({ actor: ACTOR, name, channels });
      world.model.packages.set(name, channels);
    }
    world.model.free.add(ADDRESSES[2]);
    return world;
  }

  olt(name: string) {
    const olt = this.olts.get(name);
    if (!olt) throw new Error(`No OLT ${name}`);
    return olt;
  }

  place({ olt, port }: Pick<Person, "olt" | "port">) {
    return { olt, onu: 0, port };
  }

  /** Writes what is pending, and compares every OLT with the model. */
  async check() {
    await writeAll();
    // A whole bitmap waits until no timed entry is near an edge.
    for (
      let waits = 0;
      waits < 40 && (await db().changeTarget.count({ where: { status: "pending" } })) > 0;
      waits++
    ) {
      await this.clock.run(this.clock.now() + 25);
    }
    const unfinished = await db().changeTarget.findMany({
      where: { OR: [{ status: "pending" }, { status: "failed", cause: { not: "not-carried" } }] },
      select: { status: true, cause: true, detail: true, port: true, address: true },
    });
    expect(unfinished).toEqual([]);
    for (const [name, { agent }] of this.olts) {
      const people = this.model.people.filter(({ olt }) => olt === name).toSorted((a, b) => a.port - b.port);
      expect(agent.customers.all().map(({ port }) => port)).toEqual(people.map(({ port }) => port));
      expect(
        agent.channels
          .all()
          .map(({ address }) => address)
          .sort(),
      ).toEqual([...this.model.carriedBy(name).keys()].sort());
      expect(agent.customers.all().map(({ adminState }) => adminState === "locked")).toEqual(
        people.map(({ locked }) => locked),
      );
    }
    expect({ blackouts: this.blackouts(), giveaways: this.giveaways() }).toEqual({
      blackouts: [],
      giveaways: [],
    });
  }

  async stop() {
    await Promise.all([...this.olts.values()].map(({ agent }) => agent.close()));
    await emptyDatabase();
  }

  /** The channels that somebody has paid for and cannot watch at this moment. */
  blackouts() {
    return this.model.people.flatMap((person) => {
      const paid = this.model.entitledTo(person, this.model.showing(person, this.clock.now()));
      return this.notAmong(person, paid, this.watchedBy(person));
    });
  }

  /** The channels that somebody can watch although no order comes within the margin of this moment. */
  private giveaways() {
    return this.model.people.flatMap((person) => {
      const near = this.model.showing(person, this.clock.now(), {
        before: 2 * MARGIN + 5,
        after: MARGIN + 5,
      });
      return this.notAmong(person, this.watchedBy(person), this.model.entitledTo(person, near));
    });
  }

  private watchedBy(person: Person) {
    return viewable(this.olt(person.olt).agent, this.place(person));
  }

  private notAmong({ olt, port }: Person, addresses: string[], others: string[]) {
    const isTampered = (address: string) =>
      this.tampered.has(`${olt} ${port} ${this.olt(olt).agent.channels.get(address).key}`);
    return addresses
      .filter((address) => !others.includes(address) && !isTampered(address))
      .map((address) => `${olt} ${port} ${address}`);
  }

  private async addOlt(name: string, keys: number[]) {
    const ports = PORTS.slice(0, 3);
    const olt = await startOlt({
      name,
      switches: SWITCHES[name === "a" ? "a" : "b"],
      settings: { clockMarginSeconds: MARGIN },
      channels: keys.map((key, n) => ({ address: ADDRESSES[n], key, vci: 32 + n })),
      customers: ports.map((port) => ({ onu: 0, port })),
    });
    await proveBitOrder(olt);
    this.olts.set(name, olt);
    const rights = new Map(keys.map((key) => [key, Symbol()]));
    this.model.rights.set(name, new Map(keys.map((key, n) => [ADDRESSES[n], rights.get(key) ?? Symbol()])));
    this.model.people.push(
      ...ports.map((port) => ({
        id: this.nextId++,
        olt: name,
        port,
        bought: new Set<string>(),
        locked: false,
      })),
    );
  }
}
