import { seededRandom } from "@/lib/agent/random";
import { paths } from "@/lib/paths";
import { under, whole, type Finding } from "./harness/findings";
import { percentile } from "./harness/measure";
import { customersOf, oltName, type NamedCustomer } from "./harness/names";
import type { LoadPage } from "./harness/pages";
import { CHANNELS, CUSTOMERS } from "./harness/standard-olt";

const LOADS_PER_RUN = 12;
/** Node compiles a page's code as it is used, and a console is used all day. */
const WARM_UP_LOADS = 20;

type Visit = (some: { customer: NamedCustomer; channel: string }) => [path: string, shows: string];

const PAGES: Record<string, Visit> = {
  Overview: () => [paths.overview(), "Recent activity"],
  "Customer list": () => [paths.customers(), "AC-"],
  "Search by name": ({ customer }) => [paths.customers({ q: customer.name }), "AC-"],
  "Search by first name": ({ customer }) => [paths.customers({ q: customer.name.split(" ")[0] }), "AC-"],
  "Search by account": ({ customer }) => [paths.customers({ q: customer.account }), customer.name],
  "Filter by channel": ({ channel }) => [paths.customers({ channel }), "AC-"],
  "One customer": ({ customer }) => [paths.customer(customer), customer.account],
  Drift: () => [paths.drift(), `/customers/${oltName(1)}/`],
  Dashboard: () => [paths.events(), `/customers/${oltName(1)}/`],
};

/** Each load asks for another customer or channel. */
export async function* timePages(
  loadPage: LoadPage,
  { olts, runs, limitMs }: { olts: number; runs: number; limitMs: number },
): AsyncGenerator<Finding> {
  const random = seededRandom(olts);
  const pick = <Item>(items: Item[]): Item => items[Math.floor(random() * items.length)] as Item;
  const subjects = Array.from({ length: WARM_UP_LOADS + runs * LOADS_PER_RUN }, () => ({
    customer: pick(customersOf(1 + Math.floor(random() * olts))),
    channel: pick(CHANNELS).address,
  }));
  for (const [name, visit] of Object.entries(PAGES)) {
    const times: number[] = [];
    for (const subject of subjects) times.push(await loadPage(...visit(subject)));
    const p95 = percentile(times.slice(WARM_UP_LOADS), 95);
    yield { work: `${name} at ${whole(olts * CUSTOMERS)}, p95`, ...under(limitMs, p95, "ms") };
  }
}
