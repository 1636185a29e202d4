import { runLanes } from "@/lib/snmp/lanes";
import { timePages } from "./fleet-pages";
import { atMostTimes, seconds, under, whole, type BenchOptions, type Finding } from "./harness/findings";
import { Lineup } from "./harness/lineup";
import { check, percentile, timed } from "./harness/measure";
import { peakMemory } from "./harness/memory";
import { customersOf, oltName } from "./harness/names";
import { startOlts } from "./harness/olts";
import { signIn } from "./harness/pages";
import { CHANNELS, CUSTOMERS } from "./harness/standard-olt";
import { sendDenials } from "./harness/trap-storm";

/** One customer in this many loses some channels behind Lineup's back, so that there is drift to show. */
const DRIFT_EVERY = 100;
const LOST_KEYS = CHANNELS.slice(0, 8).map(({ key }) => key);
const ADDED_AT_ONCE = 3;
/** More than the worker takes on, and few enough that no caller's wait runs out. */
const SYNCS_ASKED_AT_ONCE = 10;
const OLTS_PER_FILE = 10;
const HISTORY = ["Change", "ChangePart", "ChangeTarget", "AuditEntry", "Event", "DenialTally"];

type Times = Record<"Fleet sync" | "Import" | "Export", number>;

/** Grows one fleet from 10,000 customers to 100,000 and on to a million, and measures it at each size. */
export async function* fleet({ runs, olts: largest, cleanup }: BenchOptions): AsyncGenerator<Finding> {
  const [lineup, olts] = [await Lineup.start(cleanup), startOlts(cleanup)];
  const loadPage = await signIn(lineup);
  const numbers: number[] = [];
  let smaller: { times: Times; memory: number } | undefined;

  for (const size of [1, 10, 100].filter((count) => count <= largest)) {
    const ports = new Map<number, number>();
    while (numbers.length < size) ports.set(numbers.push(numbers.length + 1), await olts("start"));
    await eachOf([...ports], ADDED_AT_ONCE, ([number, port]) => lineup.addOlt(oltName(number), port));
    for (const port of ports.values()) await olts("revoke", port, LOST_KEYS, DRIFT_EVERY);
    // All are on loopback, and the receiver can tell whose a trap is only while there is one.
    if (size === 1) await sendDenials(lineup.trapPort, { perSecond: 5000, seconds: 4 });

    // A run over a million customers takes minutes, and is the sum of a hundred.
    const median = async (work: (run: number) => Promise<number>): Promise<number> => {
      const times = [];
      for (let run = 0; run < (size < 100 ? runs : 1); run++) times.push(await work(run));
      return percentile(times, 50);
    };
    const times = { "Fleet sync": 0, Import: 0, Export: 0 };
    const memory = await peakMemory(lineup.pid, async () => {
      times["Fleet sync"] = await median(() =>
        timed(() => eachOf(numbers, SYNCS_ASKED_AT_ONCE, (number) => lineup.sync(oltName(number)))),
      );
    });
    times.Import = await median((run) => timeImport(lineup, numbers, run));
    times.Export = await median(() => timed(() => exportAll(lineup, size)));

    const at = `at ${whole(size * CUSTOMERS)}`;
    for (const work of Object.keys(times) as (keyof Times)[]) {
      const target = smaller && atMostTimes(12, [times[work], smaller.times[work]]);
      yield { work: `${work} ${at}`, measured: seconds(times[work]), target };
    }
    if (smaller) {
      const limit = size === 10 ? {} : { target: atMostTimes(1.3, [memory, smaller.memory]) };
      yield { work: `Memory while syncing ${at}`, ...under(700, memory, "MB"), ...limit };
      const bytes = (await databaseBytes(lineup)) / (size * CUSTOMERS);
      yield { work: `Database ${at}, a customer`, ...under(3000, bytes, "bytes") };
      yield* timePages(loadPage, { olts: size, runs, limitMs: size === 10 ? 150 : 300 });
    }
    smaller = { times, memory };
  }
}

function eachOf<Item>(items: Item[], atOnce: number, work: (item: Item) => Promise<unknown>): Promise<void> {
  const waiting = [...items];
  return runLanes(atOnce, () => {
    const item = waiting.shift();
    return item === undefined ? null : work(item).then(() => undefined);
  });
}

/** Gives every customer a name and an account, which differ from the last run's. */
async function timeImport(lineup: Lineup, numbers: number[], run: number): Promise<number> {
  let ms = 0;
  for (let start = 0; start < numbers.length; start += OLTS_PER_FILE) {
    const rows = numbers
      .slice(start, start + OLTS_PER_FILE)
      .flatMap(customersOf)
      .map(({ olt, onu, port, name, account }) =>
        [olt, onu, port, `${name} ${numbers.length}${run}`, account].join(),
      );
    const file = ["olt,onu,port,name,account", ...rows].join("\n");
    ms += await timed(async () => {
      check(
        "customers imported",
        (await lineup.change("/imports/customers", file)).counts.confirmed,
        rows.length,
      );
    });
  }
  return ms;
}

async function exportAll(lineup: Lineup, olts: number): Promise<void> {
  const reader = (await lineup.request("GET", "/exports/customers")).body?.getReader();
  let lines = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    const bytes = Buffer.from(chunk.value.buffer, chunk.value.byteOffset, chunk.value.length);
    for (let end = bytes.indexOf(10); end !== -1; end = bytes.indexOf(10, end + 1)) lines++;
  }
  check("lines exported", lines, 1 + olts * CUSTOMERS);
}

/** With indexes, and with the dead rows that the imports left. */
function databaseBytes(lineup: Lineup): Promise<number> {
  return lineup.withDatabase(async (client) => {
    const { rows } = await client.query<{ bytes: string }>(
      `SELECT pg_database_size(current_database()) - sum(pg_total_relation_size(quote_ident(name))) AS bytes
      FROM unnest($1::text[]) AS name`,
      [HISTORY],
    );
    return Number(rows[0]?.bytes);
  });
}
