import type { Database } from "@/lib/db/client";
import { storeObservedChannels } from "@/lib/entitlements/observed";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { readChannels } from "@/lib/olt/read-rows";
import type { ChannelRow, ChannelSettings } from "@/lib/olt/rows";
import { walkChannels } from "@/lib/olt/walk-tables";
import { owedToChannel } from "../owed";
import type { Scope } from "../scope";
import { claim, jobFor, type TargetJob } from "./claim";
import type { Outcome } from "./confirm";
import { ROW_MISSING } from "./customer-needs";
import type { Slice } from "./next-slice";
import { obstacleTo, writeUntilRight, type Needs, type Obstacle } from "./rounds";
import { KeySweeper } from "./sweep-keys";

interface Job extends TargetJob {
  intent: ChannelSettings | null;
  row: ChannelRow | null;
  scope: Scope;
  obstacle?: Obstacle;
}

/**
 * Customers' bits are put right on both sides of the write to a channel's row. That way nobody who
 * paid is without the channel for a moment, and a key never opens it for somebody who did not.
 */
export async function writeChannelSlice(visit: OltVisit, slice: Slice): Promise<Outcome> {
  const jobs = slice.targets.map((target): Job => ({
    ...jobFor(visit, target),
    intent: slice.lineup.at(target.address) ?? null,
    row: null,
    scope: target.scope,
  }));
  await read(visit, jobs);
  await respectForeignKeys(visit, slice, jobs);
  const sweeper = new KeySweeper(visit, slice);
  const spared = keysToSpare(slice, jobs);
  const owing = await claim(
    visit,
    slice,
    jobs.filter((job) => !job.obstacle && needsOf(job).writes.length > 0),
  );

  const first = owing.map((job) => ({ job, ...keysToSweepFirst(job) }));
  const stillWrong = await sweeper.sweep({
    right: BitSet.unionOf(first.map(({ right }) => right)),
    clear: BitSet.unionOf(first.map(({ clear }) => clear)),
    spared,
  });
  for (const { job, right, clear } of first) job.obstacle = stillWrong(right.union(clear));

  await writeUntilRight(
    visit.link,
    owing.filter(({ obstacle }) => !obstacle),
    {
      needsOf,
      choose: (round) => Promise.resolve(round),
      readBack: (round) =>
        read(
          visit,
          round.map(({ job }) => job),
        ),
    },
  );
  for (const job of jobs) job.obstacle ??= obstacleTo(job, needsOf(job));

  const done = jobs.filter((job) => !job.obstacle && needsOf(job).writes.length === 0);
  const keys = BitSet.unionOf(done.map(({ scope }) => scope.keys));
  const leftWrong = await sweeper.sweep({ right: keys, clear: BitSet.empty, spared });
  for (const job of done) job.obstacle = leftWrong(job.scope.keys);
  for (const { attempts } of jobs) attempts.mayLandLate ||= sweeper.mayLandLate;

  return { slice, results: jobs, storeRows: (tx) => cacheChannels(tx, visit, jobs) };
}

function needsOf(job: Job): Needs {
  const { address } = job.target;
  const owed = owedToChannel(job);
  switch (owed.kind) {
    case "nothing":
      return { writes: [] };
    case "row-missing":
      return { writes: [], obstacle: ROW_MISSING };
    case "destroy":
      return { writes: [{ kind: "destroy-channel", address }] };
    case "create":
      return { writes: [{ kind: "create-channel", address, settings: owed.settings }] };
    case "update":
      return { writes: [{ kind: "update-channel", address, settings: owed.settings }] };
  }
}

/** Before a row is destroyed its key is revoked; before it switches key the new one is made right. */
function keysToSweepFirst(job: Job): { right: BitSet; clear: BitSet } {
  const owed = owedToChannel(job);
  const switchesTo = owed.kind === "update" ? (owed.settings.key ?? FREE_KEY) : FREE_KEY;
  const incoming = switchesTo === FREE_KEY ? BitSet.empty : BitSet.of([switchesTo]);
  // Before a row is created no trigger can set its key, and nobody is watching yet.
  return { right: incoming, clear: owed.kind === "update" ? BitSet.empty : job.scope.keys };
}

/** Another manager may have used a key since the last sync. Its bits are then not Lineup's to move. */
async function respectForeignKeys(visit: OltVisit, { lineup }: Slice, jobs: Job[]): Promise<void> {
  const moving = jobs.filter(({ scope }) => !scope.keys.isEmpty);
  if (moving.length === 0) return;
  const ours = new Set(jobs.map(({ target }) => target.address));
  const foreign = (await walkChannels(visit.link)).filter(
    ({ address }) => !lineup.at(address) && !ours.has(address),
  );
  const keys = BitSet.of(foreign.map(({ key }) => key));
  for (const job of moving) {
    const clash = foreign.find(
      ({ key }) => key !== FREE_KEY && key === job.intent?.key && key !== job.row?.key,
    );
    if (clash)
      job.obstacle = {
        cause: "conflict",
        detail: `Key ${clash.key} has gone to ${clash.address} on the OLT. Sync it, and give this channel another key.`,
      };
    job.scope = { ...job.scope, keys: job.scope.keys.minus(keys) };
  }
}

/** Rows that Lineup does not know keep a key that other channels use, and any key during a repair. */
function keysToSpare({ lineup }: Slice, jobs: Job[]): BitSet {
  const moving = new Set(jobs.filter(({ scope }) => !scope.keys.isEmpty).map(({ target }) => target.address));
  return BitSet.of(lineup.channels.filter(({ address }) => !moving.has(address)).map(({ key }) => key));
}

async function read(visit: OltVisit, jobs: Job[]): Promise<void> {
  const rows = await readChannels(
    visit.link,
    jobs.map(({ target }) => target.address),
  );
  jobs.forEach((job, position) => (job.row = rows[position] ?? null));
}

async function cacheChannels(tx: Database, visit: OltVisit, jobs: Job[]): Promise<void> {
  for (const { target } of jobs) visit.reread.channels.add(target.address);
  await storeObservedChannels(tx, {
    oltId: visit.olt.id,
    found: jobs.flatMap(({ row }) => row ?? []),
    gone: jobs.flatMap(({ row, target }) => (row ? [] : [target])),
  });
}
