import { db } from "@/lib/db/client";
import type { Prisma } from "@/lib/db/generated/client";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { RANGES } from "@/lib/mib/channel-change";
import { readTimedEntries } from "@/lib/olt/read-rows";
import type { RowWrite, TimedEntryRow } from "@/lib/olt/rows";
import { Attempts, NOT_APPLIED } from "../attempts";
import { maxTriesFor } from "../claim";
import { obstacleTo, writeUntilRight, type Needs, type Obstacle } from "../rounds";
import { spansOf, type Entries, type OwnEntry, type Span } from "./own-entries";

const ENTRY_IDS = RANGES.timedId.max + 1;

const NO_ID_LEFT: Obstacle = {
  cause: "unsupported",
  detail: "All 65,536 timed entry ids are in use on this OLT.",
};
const NOT_KEPT: Obstacle = {
  cause: "not-applied",
  detail:
    "The OLT accepted the timed entry but did not keep it as written. Check its clock, and the time format in its settings.",
};

/** The first id from `next` on, going round after the last, that is not in use. */
export function freeEntryId(next: number, inUse: ReadonlySet<number>): number | null {
  for (let step = 0; step < ENTRY_IDS; step++)
    if (!inUse.has((next + step) % ENTRY_IDS)) return (next + step) % ENTRY_IDS;
  return null;
}

/** `inUse` gains the new id. A new entry under an id that links still name would entitle those customers. */
export async function createEntry(
  visit: OltVisit,
  { address, span, inUse }: { address: string; span: Span; inUse: Set<number> },
): Promise<Obstacle | undefined> {
  const oltId = visit.olt.id;
  const entryId = freeEntryId(visit.olt.nextEntryId, inUse);
  if (entryId === null) return NO_ID_LEFT;
  inUse.add(entryId);
  // Noted before it is written, so that a crash cannot leave an entry that nobody owns.
  const data = { nextEntryId: (entryId + 1) % ENTRY_IDS, watchAt: new Date() };
  await db().$transaction([
    db().olt.updateMany({ where: { id: oltId }, data }),
    db().ownTimedEntry.createMany({ data: { oltId, entryId, address, spans: asJson([span]) } }),
  ]);
  visit.olt = { ...visit.olt, ...data };
  const write = {
    kind: "create-entry",
    entryId,
    address,
    start: new Date(span.start),
    stop: new Date(span.stop),
  } as const;
  const obstacle = await writeEntry(
    visit,
    write,
    (row) => hasSpan(row, span) && (row?.rowState ?? "active") === "active",
  );
  return obstacle === NOT_APPLIED ? NOT_KEPT : obstacle;
}

/** Moves an entry in place. Whether the agent allowed it shows at the next read. */
export async function retimeEntry(
  visit: OltVisit,
  { entry, span, entries }: { entry: OwnEntry; span: Span; entries: Entries },
): Promise<void> {
  const { entryId } = entry;
  const earlier = entries.records.filter((record) => record.entryId === entryId).flatMap(spansOf);
  // Either span may be found there from now on, also long after a timeout.
  await db().ownTimedEntry.updateMany({
    where: { oltId: visit.olt.id, entryId },
    data: { spans: asJson([...earlier, span]), seenAt: null },
  });
  await db().olt.updateMany({ where: { id: visit.olt.id }, data: { watchAt: new Date() } });
  const moved = (edge: keyof Span): Date | undefined =>
    span[edge] === entry[edge] ? undefined : new Date(span[edge]);
  await writeEntry(
    visit,
    { kind: "update-entry", entryId, start: moved("start"), stop: moved("stop") },
    (row) => hasSpan(row, span),
  );
}

export function destroyEntry(visit: OltVisit, entryId: number): Promise<Obstacle | undefined> {
  return writeEntry(visit, { kind: "destroy-entry", entryId }, (row) => row === null);
}

async function writeEntry(
  visit: OltVisit,
  write: Extract<RowWrite, { kind: `${string}-entry` }>,
  isRight: (row: TimedEntryRow | null) => boolean,
): Promise<Obstacle | undefined> {
  const job = { attempts: new Attempts(maxTriesFor(visit)), isRight: false };
  const needsOf = (): Needs => ({ writes: job.isRight ? [] : [write] });
  await writeUntilRight(visit.link, [job], {
    needsOf,
    choose: (round) => Promise.resolve(round),
    readBack: async () => {
      const [row = null] = await readTimedEntries(visit.link, [write.entryId]);
      job.isRight = isRight(row);
    },
  });
  return obstacleTo(job, needsOf());
}

function hasSpan(row: TimedEntryRow | null, { start, stop }: Span): boolean {
  return row !== null && (row.start?.getTime() ?? start) === start && (row.stop?.getTime() ?? stop) === stop;
}

function asJson(spans: Span[]): Prisma.InputJsonArray {
  return spans.map(({ start, stop }) => ({ start, stop }));
}
