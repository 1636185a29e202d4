import type { Settle } from "@/lib/snmp/receiver/open-receiver";
import type { Trap } from "./decode-trap";

/** A trap with varbinds takes one more place for each this many characters of them. */
const CHARACTERS_PER_PLACE = 200;

export interface Folded {
  trap: Trap;
  count: number;
  firstAt: number;
  lastAt: number;
  informs: Settle[];
  places: number;
}

interface Queue {
  entries: Map<string, Folded>;
  places: number;
}

/** Traps that wait to be stored. Repeats take no room, and when it is full the OLT that holds most gives way. */
export class Backlog {
  private readonly queues = new Map<number, Queue>();
  private places = 0;

  constructor(
    private readonly capacity: number,
    private readonly onDrop: (oltId: number, count: number) => void,
  ) {}

  get isEmpty(): boolean {
    return this.places === 0;
  }

  get isCrowded(): boolean {
    return this.places > this.capacity / 4;
  }

  add(trap: Trap, inform: Settle | null): void {
    const now = Date.now();
    const queue = this.queues.get(trap.oltId) ?? { entries: new Map<string, Folded>(), places: 0 };
    const known = queue.entries.get(trap.key);
    if (known) {
      known.count++;
      known.lastAt = now;
      if (inform) known.informs.push(inform);
      return;
    }

    const characters =
      trap.varbinds?.reduce((sum, { oid, value }) => sum + oid.length + value.length + 50, 0) ?? 0;
    const places = 1 + Math.floor(characters / CHARACTERS_PER_PLACE);
    const entry = { trap, count: 1, firstAt: now, lastAt: now, informs: inform ? [inform] : [], places };
    while (this.places + places > this.capacity) {
      let fullest = queue;
      for (const other of this.queues.values()) if (other.places > fullest.places) fullest = other;
      const [oldest] = fullest.places > queue.places + places ? this.takeFrom(fullest, 1) : [];
      this.drop(oldest ?? entry);
      if (!oldest) return;
    }
    this.queues.set(trap.oltId, queue);
    queue.entries.set(trap.key, entry);
    queue.places += places;
    this.places += places;
  }

  /** About `limit` entries, shared evenly among the OLTs that have any. */
  take(limit: number): Folded[] {
    const share = Math.ceil(limit / this.queues.size);
    return [...this.queues.values()].flatMap((queue) => this.takeFrom(queue, share));
  }

  private takeFrom(queue: Queue, limit: number): Folded[] {
    const taken: Folded[] = [];
    for (const [key, entry] of queue.entries) {
      queue.entries.delete(key);
      queue.places -= entry.places;
      this.places -= entry.places;
      if (queue.places === 0) this.queues.delete(entry.trap.oltId);
      if (taken.push(entry) >= limit) break;
    }
    return taken;
  }

  private drop({ trap, count, informs }: Folded): void {
    this.onDrop(trap.oltId, count);
    for (const settle of informs) settle(false);
  }
}
