import type { TimedEntry } from "./store/rows";
import { linkIndex, type Store } from "./store/store";
import type { Switches } from "./switches";

interface Edge {
  at: number;
  entryId: number;
  kind: "open" | "close" | "expire";
}

/** Opens, closes and removes timed entries. */
export class Timer {
  /** Nothing is due before this, unless an entry or a channel changes. */
  private nextEdgeAt = -Infinity;

  constructor(private readonly store: Store) {
    const reconsider = (): void => void (this.nextEdgeAt = -Infinity);
    store.timedEntries.onChange(reconsider);
    store.channels.onChange(reconsider);
  }

  /** Takes every edge up to `now` in order, so a leap of the clock ends as a slow run would. */
  runUntil(now: number, switches: Switches): void {
    if (now < this.nextEdgeAt) return;
    const edges = this.store.timedEntries.all.flatMap((entry) => this.edgesOf(entry, now));
    edges.sort((a, b) => a.at - b.at);
    for (const edge of edges) if (edge.at <= now) this.take(edge, switches);
    this.nextEdgeAt = edges.find(({ at }) => at > now)?.at ?? Infinity;
  }

  private edgesOf(entry: TimedEntry, now: number): Edge[] {
    const { entryId, start, stop, openKey } = entry;
    const closeNow: Edge[] = openKey === null ? [] : [{ at: 0, entryId, kind: "close" }];
    if (entry.rowState !== "active" || !start || !stop) return closeNow;
    // The stop time itself is still inside the window.
    const expire: Edge = { at: stop.getTime() + 1, entryId, kind: "expire" };
    const isRightlyOpen =
      openKey !== null && start.getTime() <= now && (this.keyOf(entry) ?? openKey) === openKey;
    return isRightlyOpen ? [expire] : [...closeNow, { at: start.getTime(), entryId, kind: "open" }, expire];
  }

  private take({ entryId, kind }: Edge, switches: Switches): void {
    const entry = this.store.timedEntries.get([entryId]);
    if (!entry) return;
    const key = kind === "open" ? this.keyOf(entry) : entry.openKey;
    if (key !== null) setLinkedKeys(this.store, entryId, key, kind === "open");
    if (kind === "expire") removeEntry(this.store, entryId, switches);
    else this.store.timedEntries.put({ ...entry, openKey: kind === "open" ? key : null });
  }

  private keyOf({ address }: TimedEntry): number | null {
    return address === null ? null : (this.store.channel(address)?.key ?? null);
  }
}

export function setLinkedKeys(store: Store, entryId: number, key: number, isHeld: boolean): void {
  for (const link of store.timedLinks.all) {
    if (link.entryId === entryId && link.rowState === "active") store.setKey(link, key, isHeld);
  }
}

export function removeEntry(store: Store, entryId: number, switches: Switches): void {
  store.timedEntries.remove([entryId]);
  if (switches.keepExpiredLinks) return;
  for (const link of store.timedLinks.all.filter((row) => row.entryId === entryId)) {
    store.timedLinks.remove(linkIndex(link));
  }
}
