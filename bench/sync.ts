import { atMostTimes, describe, type BenchOptions, type Finding } from "./harness/findings";
import { Lineup } from "./harness/lineup";
import { check, inTurn, sample, type Sample } from "./harness/measure";
import { startOlts } from "./harness/olts";
import { CUSTOMERS } from "./harness/standard-olt";
import { bulkWalk } from "./peers/net-snmp";
import { startExporter } from "./peers/snmp-exporter";

const DELAY_MS = 5;

export async function* sync({ runs, cleanup }: BenchOptions): AsyncGenerator<Finding> {
  const [lineup, olts] = [await Lineup.start(cleanup), startOlts(cleanup)];
  const port = await olts("start");
  const [walk, scrape] = [
    await bulkWalk(await cleanup.scratchFolder(), port),
    await startExporter(cleanup, port),
  ];

  const { peer, exporter, first, later } = await inTurn(runs, {
    peer: () => sample(olts, port, walk),
    exporter: () => sample(olts, port, scrape),
    first: () => sample(olts, port, () => lineup.addOlt("a", port)),
    async later() {
      const run = await sample(olts, port, async () => {
        check("customers in the cache", (await lineup.sync("a")).counts.customers, CUSTOMERS);
      });
      await lineup.request("DELETE", "/olts/a");
      return run;
    },
  });
  yield { work: "`snmpbulkwalk -Cr50`", measured: describe(peer) };
  yield { work: "`prometheus-snmp-exporter`", measured: describe(exporter) };
  yield { work: "Sync", measured: describe(later), target: atMostTimes(1, [later.ms, peer.ms]) };
  yield {
    work: "First sync, adopting",
    measured: describe(first),
    target: atMostTimes(1.5, [first.ms, peer.ms]),
  };
}

export async function* distantSync({ runs, cleanup }: BenchOptions): AsyncGenerator<Finding> {
  const [lineup, olts] = [await Lineup.start(cleanup), startOlts(cleanup)];
  const port = await olts("start");
  const walk = await bulkWalk(await cleanup.scratchFolder(), port);
  await lineup.addOlt("a", port);

  async function syncWith(maxOutstanding: number): Promise<Sample> {
    await olts("setSwitches", port, { delayMs: 0 });
    await lineup.call("PATCH", "/olts/a", { settings: { maxOutstanding, syncIntervalMinutes: 0 } });
    // An edit may ask for a sync of its own, which must be over.
    await lineup.sync("a");
    await olts("setSwitches", port, { delayMs: DELAY_MS });
    return sample(olts, port, () => lineup.sync("a"));
  }

  const { one, four, peer } = await inTurn(runs, {
    one: () => syncWith(1),
    four: () => syncWith(4),
    peer: () => sample(olts, port, walk),
  });
  const away = `${DELAY_MS} ms away`;
  yield { work: `\`snmpbulkwalk -Cr50\`, ${away}`, measured: describe(peer) };
  yield {
    work: `Sync, ${away}, 1 request at a time`,
    measured: describe(one),
    target: atMostTimes(1, [one.ms, peer.ms]),
  };
  yield {
    work: `Sync, ${away}, 4 at a time`,
    measured: describe(four),
    target: atMostTimes(0.35, [four.ms, peer.ms]),
  };
}
