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
import { Model, type Person } from "./model";

export const ADDRESSES = Array.from({ length: 12 }, (_, n) => `239.1.0.${n + 1}`);
export const PORTS = [101, 102, 103, 104, 105, 106];
const PACKAGES = { Gold: ADDRESSES.slice(0, 9), Home: ADDRESSES.slice(7) };
/** The first two share a key, the third is free, and the last two are not carried at first. */
const KEYS = {
  a: [1, 1, 0, 2, 3, 4, 5, 6, 7, 2048],
  b: [4095, 4095, 0, 2050, 2051, 2052, 2053, 2054, 2055, 1],
};

/** Lineup and two reference OLTs, beside the model of what they should do. */
export class World {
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
      for (const person of people) this.checkPerson(person);
    }
  }

  async stop() {
    await Promise.all([...this.olts.values()].map(({ agent }) => agent.close()));
    await emptyDatabase();
  }

  private checkPerson(person: Person) {
    const { agent } = this.olt(person.olt);
    const index = this.place(person);
    const judged = (addresses: string[]) =>
      addresses
        .filter(
          (address) => !this.tampered.has(`${person.olt} ${person.port} ${agent.channels.get(address).key}`),
        )
        .sort();
    expect({
      ...index,
      watches: judged(viewable(agent, index)),
      locked: agent.customers.get(index).adminState === "locked",
    }).toEqual({
      ...index,
      watches: judged(this.model.entitledTo(person)),
      locked: person.locked,
    });
  }

  private async addOlt(name: string, keys: number[]) {
    const ports = PORTS.slice(0, 3);
    const olt = await startOlt({
      name,
      root: name === "a" ? "published" : "draft",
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
