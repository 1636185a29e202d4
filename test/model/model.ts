// Who may watch what, kept the plain way: sets of addresses, and no keys, bitmaps or Lineup code.

export interface Person {
  id: number;
  olt: string;
  port: number;
  /** Channel addresses and package names. */
  bought: Set<string>;
  locked: boolean;
}

export interface Sale {
  changeId: string;
  /** What the change altered, and whether the person had it before. */
  altered: { person: Person; item: string; had: boolean }[];
}

/** A pay-per-view event. Times are in seconds. */
export interface Show {
  id: number;
  address: string;
  start: number;
  stop: number;
  viewers: Set<Person>;
}

export class Model {
  shows: Show[] = [];
  people: Person[] = [];
  packages = new Map<string, string[]>();
  free = new Set<string>();
  /** For each OLT, the channels that it carries. Channels with the same right open together. */
  rights = new Map<string, Map<string, symbol>>();
  sales: Sale[] = [];
  private lastNamedBy = new Map<string, Sale>();

  carriedBy(olt: string) {
    return this.rights.get(olt) ?? new Map<string, symbol>();
  }

  holds(person: Person) {
    return [...person.bought].flatMap((item) => this.packages.get(item) ?? [item]);
  }

  /** Locks aside. `alsoHeld` is for what is held only for a time. */
  entitledTo(person: Person, alsoHeld: string[] = []) {
    const carried = this.carriedBy(person.olt);
    const rights = new Set([...this.holds(person), ...alsoHeld].map((address) => carried.get(address)));
    return [...carried]
      .filter(([address, right]) => this.free.has(address) || rights.has(right))
      .map(([address]) => address);
  }

  /** What this person has ordered that is on at `now`, give or take some seconds before and after. */
  showing(person: Person, now: number, { before = 0, after = 0 } = {}) {
    const isOn = ({ start, stop }: Show) => start - before <= now && now < stop + after;
    return this.shows.filter((show) => show.viewers.has(person) && isOn(show)).map(({ address }) => address);
  }

  sell(changeId: string, deals: { person: Person; item: string; has: boolean }[]) {
    const sale: Sale = { changeId, altered: [] };
    for (const { person, item, has } of deals) {
      if (person.bought.has(item) !== has) sale.altered.push({ person, item, had: !has });
      if (has) person.bought.add(item);
      else person.bought.delete(item);
      this.lastNamedBy.set(`${person.id} ${item}`, sale);
    }
    return sale;
  }

  undo(sale: Sale, changeId: string) {
    const standing = sale.altered.filter(
      ({ person, item }) => this.lastNamedBy.get(`${person.id} ${item}`) === sale,
    );
    this.sell(
      changeId,
      standing.map(({ person, item, had }) => ({ person, item, has: had })),
    );
  }

  removeChannel(olt: string, address: string, changeId: string) {
    const carried = this.carriedBy(olt);
    const siblings = [...carried].filter(
      ([other, right]) => other !== address && right === carried.get(address),
    );
    const holders = this.people.filter(
      (person) => person.olt === olt && this.holds(person).includes(address),
    );
    carried.delete(address);
    for (const person of holders) {
      const keepsRight = siblings.some(([other]) => this.holds(person).includes(other));
      const lost = person.bought.has(address) ? [{ person, item: address, has: false }] : [];
      this.sell(changeId, [
        ...lost,
        ...(keepsRight ? [] : siblings.map(([item]) => ({ person, item, has: true }))),
      ]);
    }
  }
}
