import { atMostTimes, describe, type BenchOptions, type Finding } from "./harness/findings";
import { Lineup } from "./harness/lineup";
import { check, inTurn, sample, type Sample } from "./harness/measure";
import { startOlts } from "./harness/olts";
import { channelAt, CHANNELS, CUSTOMERS } from "./harness/standard-olt";
import { setLoop } from "./peers/net-snmp";

const EVERYBODY = { filter: { olt: "a" } };
const HOUR_MS = 3_600_000;
const ONE = CHANNELS.slice(0, 1);
const PACKAGE = CHANNELS.slice(100, 300);

const addresses = (channels: typeof CHANNELS): string[] => channels.map(({ address }) => address);
const keys = (channels: typeof CHANNELS): number[] => channels.map(({ key }) => key);

/** Nobody holds what is granted or sold beforehand, so each run has all 10,000 customers to write. */
export async function* bulk({ runs, cleanup }: BenchOptions): AsyncGenerator<Finding> {
  const [lineup, olts] = [await Lineup.start(cleanup), startOlts(cleanup)];
  const port = await olts("start");
  const channel = channelAt(0).address;
  const loop = await setLoop(await cleanup.scratchFolder(), port, channel);
  await olts("revoke", port, keys([...ONE, ...PACKAGE]), 1);
  await lineup.addOlt("a", port);
  await lineup.call("POST", "/packages", { name: "Large", channels: addresses(PACKAGE) });

  const toEverybody = (route: string, body: object): Promise<Sample> =>
    sample(olts, port, async () => {
      const { counts } = await lineup.change(route, { ...body, ...EVERYBODY });
      check("customers confirmed", counts.confirmed, CUSTOMERS);
    });

  async function grant(goods: object, channels: typeof CHANNELS): Promise<Sample> {
    const run = await toEverybody("/changes", { action: "grant", ...goods });
    check("holders on the OLT", await olts("holders", port, keys(channels)), CUSTOMERS);
    await toEverybody("/changes", { action: "revoke", ...goods });
    return run;
  }

  const { peer, one, large, event } = await inTurn(runs, {
    async peer() {
      const run = await sample(olts, port, loop);
      check("holders on the OLT", await olts("holders", port, keys(ONE)), CUSTOMERS);
      await olts("revoke", port, keys(ONE), 1);
      return run;
    },
    one: () => grant({ channels: [channel] }, ONE),
    large: () => grant({ packages: ["Large"] }, PACKAGE),
    async event() {
      const [start, stop] = [2, 4].map((hours) => new Date(Date.now() + hours * HOUR_MS));
      const { id } = await lineup.call<{ id: string }>("POST", "/ppv-events", {
        title: "Match",
        channel,
        start,
        stop,
      });
      const run = await toEverybody(`/ppv-events/${id}/orders`, {});
      check("timed links on the OLT", await olts("links", port), CUSTOMERS);
      await toEverybody(`/ppv-events/${id}/orders/cancel`, {});
      return run;
    },
  });
  const speed = peer.ms / one.ms;
  yield { work: "A shell loop of `snmpset`, confirming nothing", measured: describe(peer) };
  yield {
    work: "Grant one channel to all",
    measured: describe(one),
    target: { text: `${speed.toFixed(2)}× as fast; at least 4×`, holds: speed >= 4 },
  };
  yield {
    work: "Grant a 200-channel package to all",
    measured: describe(large),
    target: atMostTimes(5, [large.ms, one.ms]),
  };
  yield {
    work: "Arm a pay-per-view event for all",
    measured: describe(event),
    target: atMostTimes(3, [event.ms, one.ms]),
  };
}
