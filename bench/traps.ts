import { setTimeout as sleep } from "node:timers/promises";
import { whole, type BenchOptions, type Finding } from "./harness/findings";
import { Lineup } from "./harness/lineup";
import { percentile } from "./harness/measure";
import { startOlts } from "./harness/olts";
import { signIn } from "./harness/pages";
import { sendDenials, type TrapSink } from "./harness/trap-storm";
import { startSnmptrapd } from "./peers/snmptrapd";

const SECONDS = 30;
const RATES = [5000, 10_000, 15_000, 20_000, 25_000, 30_000, 40_000, 50_000];
/** A short storm finds the rate at which the full ones start. */
const TRIAL_SECONDS = 5;
/** A run in which the sender fell further behind than this does not count as loss-free. */
const KEPT_PACE = 0.98;
/** What is still uncounted when the count has stood still for this long is lost. */
const QUIET_MS = 3000;

type Storm = (perSecond: number, seconds: number) => Promise<boolean>;

export async function* traps({ runs, cleanup }: BenchOptions): AsyncGenerator<Finding> {
  const lineup = await Lineup.start(cleanup);
  await lineup.addOlt("a", await startOlts(cleanup)("start"));
  const loadPage = await signIn(lineup);
  const snmptrapd = await startSnmptrapd(cleanup);
  const database: TrapSink = {
    port: lineup.trapPort,
    count: () =>
      lineup.withDatabase(async (client) => {
        const { rows } = await client.query<{ sum: string }>(
          `SELECT sum(count) FROM "Event" WHERE type = 'ca-failed'`,
        );
        return Number(rows[0]?.sum);
      }),
  };

  const pageTimes = new Map<number, number[]>();
  async function browse(perSecond: number, seconds: number): Promise<void> {
    const times = pageTimes.get(perSecond) ?? [];
    pageTimes.set(perSecond, times);
    for (const end = Date.now() + seconds * 1000; Date.now() < end;) {
      times.push(await (times.length % 2 === 0 ? loadPage("/events", "Denials") : loadPage("/", "Overview")));
      await sleep(1000);
    }
  }

  const theirs = await lossFreeRate(runs, (...storm) => isLossFree(snmptrapd, ...storm));
  const ours = await lossFreeRate(runs, async (...storm) => {
    const [isWhole] = await Promise.all([isLossFree(database, ...storm), browse(...storm)]);
    return isWhole;
  });
  const least = Math.max(theirs, 10_000);
  yield { work: "`snmptrapd` to a file, loss-free", measured: `${whole(theirs)} a second` };
  yield {
    work: "Denials counted in the database, loss-free",
    measured: `${whole(ours)} a second`,
    target: { text: `at least ${whole(least)}`, holds: ours >= least },
  };
  const times = pageTimes.get(ours);
  if (times)
    yield { work: "Overview and dashboard meanwhile, p95", measured: `${whole(percentile(times, 95))} ms` };
}

/** The highest of the rates at which the median run loses nothing. */
async function lossFreeRate(runs: number, storm: Storm): Promise<number> {
  const candidates: number[] = [];
  for (const rate of RATES) {
    candidates.unshift(rate);
    if (!(await storm(rate, TRIAL_SECONDS))) break;
  }
  for (const rate of candidates) {
    const tally = { whole: 0, lossy: 0 };
    while (Math.max(tally.whole, tally.lossy) <= runs / 2)
      tally[(await storm(rate, SECONDS)) ? "whole" : "lossy"]++;
    if (tally.whole > tally.lossy) return rate;
  }
  return 0;
}

async function isLossFree(sink: TrapSink, perSecond: number, seconds: number): Promise<boolean> {
  const expected = (await sink.count()) + perSecond * seconds;
  const rate = await sendDenials(sink.port, { perSecond, seconds });
  let [before, count] = [-1, await sink.count()];
  while (count < expected && count > before)
    [before, count] = [count, await sleep(QUIET_MS).then(sink.count)];
  if (count > expected) throw new Error(`${whole(count - expected)} more traps were counted than sent.`);
  console.error(`  ${whole(rate)} a second for ${seconds} s: ${whole(expected - count)} lost`);
  return count === expected && rate >= perSecond * KEPT_PACE;
}
