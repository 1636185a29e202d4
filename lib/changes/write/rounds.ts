import { setTimeout as sleep } from "node:timers/promises";
import type { OltLink } from "@/lib/olt/link";
import type { RowWrite } from "@/lib/olt/rows";
import { writeRows } from "@/lib/olt/write-rows";
import type { Problem } from "../causes";
import { NOT_APPLIED, type Attempts } from "./attempts";

/** Some agents answer a SET a moment before its effect can be read. */
const LAG_MS = 200;

/** Something that keeps a row from being made right. With `until` it will pass. */
export type Obstacle = Problem & { until?: Date };

/** What a row needs now, going by its latest read. */
export interface Needs {
  writes: RowWrite[];
  obstacle?: Obstacle;
}

export interface Sending<Job> {
  job: Job;
  writes: RowWrite[];
}

export interface RowDriver<Job> {
  needsOf: (job: Job) => Needs;
  /** The last word on what is sent. It may hold writes back or add to them. */
  choose: (round: Sending<Job>[]) => Promise<Sending<Job>[]>;
  /** Reads these rows again, into their jobs. */
  readBack: (round: Sending<Job>[]) => Promise<void>;
}

/** Write, read back, and go round again until every row is right or has nothing left to try. */
export async function writeUntilRight<Job extends { attempts: Attempts }>(
  link: OltLink,
  jobs: Job[],
  driver: RowDriver<Job>,
): Promise<void> {
  for (;;) {
    const owed = jobs.map((job) => ({ job, writes: job.attempts.untried(driver.needsOf(job).writes) }));
    const round = (await driver.choose(owed)).filter(({ writes }) => writes.length > 0);
    if (round.length === 0) break;
    await send(link, round);
    await driver.readBack(round);
  }
  const lagging = jobs.filter((job) => obstacleTo(job, driver.needsOf(job)) === NOT_APPLIED);
  if (lagging.length === 0) return;
  await sleep(LAG_MS);
  await driver.readBack(lagging.map((job) => ({ job, writes: driver.needsOf(job).writes })));
}

/** Why a row is still not right, or nothing if it is. */
export function obstacleTo(job: { attempts: Attempts }, { writes, obstacle }: Needs): Obstacle | undefined {
  return writes.map((write) => job.attempts.problemWith(write)).find(Boolean) ?? obstacle;
}

async function send<Job extends { attempts: Attempts }>(link: OltLink, round: Sending<Job>[]): Promise<void> {
  const sent = round.flatMap(({ job, writes }) => writes.map((write) => ({ job, write })));
  const outcomes = await writeRows(
    link,
    sent.map(({ write }) => write),
  );
  // While some writes get through, those held back behind a timeout have not had their turn.
  const isGettingThrough = outcomes.some(({ status }) => status !== "timed-out" && status !== "unsent");
  sent.forEach(({ job, write }, position) => {
    const outcome = outcomes[position];
    if (outcome && !(outcome.status === "unsent" && isGettingThrough)) job.attempts.note(write, outcome);
  });
}
