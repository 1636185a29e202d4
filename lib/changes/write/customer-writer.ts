import { db } from "@/lib/db/client";
import { notify } from "@/lib/db/notifications";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import type { OltVisit } from "@/lib/inventory/visit-olt";
import { isBitOrderProven } from "@/lib/inventory/write-hold";
import type { BitOrder } from "@/lib/mib/bitmap";
import type { RowWrite } from "@/lib/olt/rows";
import { keysNow, owedToCustomer } from "../owed";
import { coversWholeRow, namedChannels } from "../scope";
import { BIT_ORDER_MIRRORED, BIT_ORDER_UNPROVEN, bitOrderEvidence, otherOrder } from "./bit-order";
import type { CustomerJob } from "./customer-job";
import { customerNeeds, MOST_TRIGGERS, triggerFor, type Surroundings } from "./customer-needs";
import { customerReader, type ReadCustomers } from "./read-customers";
import {
  obstacleTo,
  writeUntilRight,
  type Needs,
  type Obstacle,
  type RowDriver,
  type Sending,
} from "./rounds";
import { survey, timedEdgeOf } from "./survey";
import { arrangeEntries } from "./timed/arrange-entries";
import { NO_ENTRIES } from "./timed/link-needs";
import { chooseLinksToRead, readLinks } from "./timed/read-links";

/** Marks jobs as about to be written, and returns those that may be: a cancelled one may not. */
export type Claim<Job> = (jobs: Job[]) => Promise<Job[]>;

/**
 * Makes customers' rows right: reads them, writes what differs, and reads them back into their jobs.
 * Returns what still keeps each job's row from being right.
 */
export async function writeCustomers<Job extends CustomerJob>(
  visit: OltVisit,
  options: { lineup: ChannelLineup; jobs: Job[]; claim: Claim<Job>; distrust: boolean; isBulk?: boolean },
): Promise<(job: Job) => Obstacle | undefined> {
  const { lineup, jobs } = options;
  const readRows = customerReader(visit, lineup, jobs);
  const { features } = visit.link.dialect;
  // A grant's trigger can do no harm, so in bulk one that the cache calls for is sent without a read first.
  const mayWait = (job: Job): boolean =>
    options.isBulk === true && isBitOrderProven(visit.olt) && lacksOnlyKeys(job, { lineup, features });
  await readRows(jobs.filter((job) => !mayWait(job)));
  for (const job of jobs.filter(({ row }) => !row)) {
    // A row that is to be created is owed all that was sold, whatever the change named.
    if (owedToCustomer(job, { lineup, features }).kind === "create") job.scope = { ...job.scope, row: true };
  }
  const found = await survey(visit, lineup, jobs);
  const { entries, triggers, isTimed } = found;
  const timed =
    entries && isTimed ? await arrangeEntries(visit, { lineup, jobs, entries, triggers }) : NO_ENTRIES;
  await chooseLinksToRead(visit, { lineup, jobs, timed });
  const read: ReadCustomers = async (some) => {
    await Promise.all([readRows(some), readLinks(visit, some)]);
  };
  // Making or moving an entry takes time and can move bits, so the rows are then read again too.
  await (timed.hasWritten ? read(jobs) : readLinks(visit, jobs));
  const writer = new CustomerWriter(visit, {
    ...options,
    read,
    around: { ...found, timed, bitmapBan: timedEdgeOf(visit, found, timed) },
  });
  await readRows(jobs.filter((job) => !job.isRead && !areGrants(writer.needsOf(job).writes)));
  await writeUntilRight(visit.link, jobs, writer);
  await readRows(jobs.filter(({ isRead }) => !isRead));
  return (job) => (writer.isMirrored ? BIT_ORDER_MIRRORED : obstacleTo(job, writer.needsOf(job)));
}

function lacksOnlyKeys(job: CustomerJob, facts: Pick<Surroundings, "lineup" | "features">): boolean {
  if (coversWholeRow(job.scope) || job.scope.fields.length > 0) return false;
  const owed = owedToCustomer(job, facts);
  return owed.kind === "update" && owed.clear.isEmpty && owed.set.size <= MOST_TRIGGERS;
}

function areGrants(writes: RowWrite[]): boolean {
  return writes.length > 0 && writes.every(({ kind }) => kind === "grant");
}

class CustomerWriter<Job extends CustomerJob> implements RowDriver<Job> {
  isMirrored = false;
  private around: Surroundings;
  private readonly tested = new Set<Job>();

  constructor(
    private readonly visit: OltVisit,
    private readonly options: {
      claim: Claim<Job>;
      distrust: boolean;
      read: ReadCustomers;
      around: Surroundings;
    },
  ) {
    this.around = this.surroundings();
  }

  needsOf(job: Job): Needs {
    return customerNeeds(job, this.around);
  }

  async choose(round: Sending<Job>[]): Promise<Sending<Job>[]> {
    if (this.isMirrored) return [];
    const owing = round.filter(({ writes }) => writes.length > 0);
    const claimed = new Set(await this.options.claim(owing.map(({ job }) => job)));
    const allowed = round.filter(({ job, writes }) => writes.length === 0 || claimed.has(job));
    if (this.around.bitmapBan !== BIT_ORDER_UNPROVEN) return allowed;
    return allowed.map(({ job, writes }) => ({ job, writes: this.testingWrites(job, writes) }));
  }

  async readBack(round: Sending<Job>[]): Promise<void> {
    const before = round.map(({ job }) => (job.isRead ? job.row : null));
    await this.options.read(round.map(({ job }) => job));
    const keyAt = new Map([...this.around.triggers].map(([key, address]) => [address, key]));
    const evidence = round.map(({ job, writes }, position) => {
      const was = before[position];
      return (
        was &&
        job.row &&
        bitOrderEvidence({ before: was.keys, after: job.row.keys, writes }, (at) => keyAt.get(at))
      );
    });
    const { bitOrder } = this.visit.settings;
    if (evidence.includes("right")) await this.prove(bitOrder);
    else if (evidence.includes("mirrored")) await this.prove(otherOrder(bitOrder));
  }

  /**
   * Until the order is proven, a row first gets a single trigger, whose effect cannot be mistaken.
   * A row that only looks right gets one too, because it would look right under the wrong order as well.
   */
  private testingWrites(job: Job, writes: RowWrite[]): RowWrite[] {
    const { intent, row, scope, timedKeys } = job;
    if (this.tested.has(job) || !intent || !row) return writes;
    this.tested.add(job);
    if (writes.length > 0 || !this.options.distrust) return writes.slice(0, 1);
    const { lineup } = this.around;
    const { wanted, either } = keysNow(intent, lineup);
    const key = lineup
      .keysOf(namedChannels(scope))
      .minus(either.minus(wanted))
      .toArray()
      .find((one) => !timedKeys?.has(one));
    const trigger = key === undefined ? null : triggerFor(job, key, wanted.has(key), this.around);
    return trigger ? [trigger] : [];
  }

  private async prove(provenBitOrder: BitOrder): Promise<void> {
    const { visit } = this;
    if (visit.olt.provenBitOrder === provenBitOrder) return;
    await db().olt.updateMany({ where: { id: visit.olt.id }, data: { provenBitOrder } });
    await notify(db(), `olt:${visit.olt.id}`);
    visit.olt = { ...visit.olt, provenBitOrder };
    this.isMirrored = !isBitOrderProven(visit.olt);
    this.around = this.surroundings();
  }

  private surroundings(): Surroundings {
    const { around } = this.options;
    return isBitOrderProven(this.visit.olt) ? around : { ...around, bitmapBan: BIT_ORDER_UNPROVEN };
  }
}
