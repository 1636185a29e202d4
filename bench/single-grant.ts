import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "@/lib/agent/random";
import { under, type BenchOptions, type Finding } from "./harness/findings";
import { Lineup } from "./harness/lineup";
import { check, percentile, timed } from "./harness/measure";
import { startOlts } from "./harness/olts";
import { channelAt, PORTS } from "./harness/standard-olt";

const GRANTS_PER_RUN = 40;
/** Grants come after a random pause, so that they meet every phase of the other work. */
const LONGEST_PAUSE_MS = 150;

export async function* singleGrant({ runs, cleanup }: BenchOptions): AsyncGenerator<Finding> {
  const [lineup, olts] = [await Lineup.start(cleanup), startOlts(cleanup)];
  const port = await olts("start");
  const [single, other] = [channelAt(0), channelAt(1)];
  await olts("revoke", port, [single.key], 1);
  await lineup.addOlt("a", port);

  const random = seededRandom(1);
  const waiting = [...PORTS];
  const grantToNext = (): Promise<number> =>
    timed(async () => {
      const customers = waiting
        .splice(Math.floor(random() * waiting.length), 1)
        .map((at) => ({ olt: "a", ...at }));
      const { counts } = await lineup.change("/changes", {
        action: "grant",
        channels: [single.address],
        customers,
      });
      check("customers confirmed", counts.confirmed, 1);
    });

  async function p95During(background: () => Promise<unknown>): Promise<number> {
    const times: number[] = [];
    const isShort = (): boolean => times.length < runs * GRANTS_PER_RUN;
    await Promise.all([
      (async () => {
        while (isShort()) await background();
      })(),
      (async () => {
        while (isShort()) times.push(await sleep(random() * LONGEST_PAUSE_MS).then(grantToNext));
      })(),
    ]);
    check("holders on the OLT", await olts("holders", port, [single.key]), PORTS.length - waiting.length);
    return percentile(times, 95);
  }

  let bulkChanges = 0;
  const bulkWrite = (): Promise<unknown> =>
    lineup.change("/changes", {
      action: bulkChanges++ % 2 === 0 ? "grant" : "revoke",
      channels: [other.address],
      filter: { olt: "a" },
    });

  yield { work: "One grant, p95", ...under(100, await p95During(() => sleep(100)), "ms") };
  yield {
    work: "One grant during syncs, p95",
    ...under(1000, await p95During(() => lineup.sync("a")), "ms"),
  };
  yield { work: "One grant during bulk changes, p95", ...under(1000, await p95During(bulkWrite), "ms") };
}
