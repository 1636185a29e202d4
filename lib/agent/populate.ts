import type { CustomerIndex } from "@/lib/mib/row-index";
import type { Device } from "./device";
import {
  generateChannels,
  generateCustomers,
  generateInterfaces,
  generatePorts,
  type Layout,
} from "./generate";
import * as rows from "./store/rows";

export interface Population {
  /** How many to generate, or the rows themselves. None by default. */
  channels?: number | rows.ChannelSeed[];
  customers?: number | rows.CustomerSeed[];
  /** Ports in the interface table that have no customer row. 8 by default. */
  sparePorts?: number;
  layout?: Layout;
  /** The whole interface table, in place of one made to fit the ports. */
  interfaces?: rows.InterfaceSeed[];
  timedEntries?: rows.TimedEntrySeed[];
  timedLinks?: rows.TimedLinkSeed[];
}

export const DEFAULT_SPARE_PORTS = 8;

/** Fills an empty store, and gives every customer port. */
export function populate({ store, switches }: Device, population: Population, seed: number): CustomerIndex[] {
  const { channels = 0, customers = 0, sparePorts = DEFAULT_SPARE_PORTS, layout = "onus" } = population;
  const channelSeeds =
    typeof channels === "number" ? generateChannels(channels, switches.secondBitmap) : channels;
  const customerSeeds =
    typeof customers === "number"
      ? generateCustomers(generatePorts(customers, layout), channelSeeds, seed)
      : customers;

  const taken = new Set(customerSeeds.map(({ port }) => port));
  const spares = generatePorts(taken.size + sparePorts, layout).filter(({ port }) => !taken.has(port));
  const ports = [...customerSeeds.map(({ onu, port }) => ({ onu, port })), ...spares.slice(0, sparePorts)];
  // In index order, each row lands at the end of its table.
  const interfaces = (population.interfaces ?? generateInterfaces(ports)).toSorted(
    (a, b) => a.ifIndex - b.ifIndex,
  );

  for (const row of interfaces) store.interfaces.put(rows.toInterface(row));
  for (const row of channelSeeds) store.channels.put(rows.toChannel(row));
  for (const row of customerSeeds) store.customers.put(rows.toCustomer(row));
  for (const row of population.timedEntries ?? []) store.timedEntries.put(rows.toTimedEntry(row));
  for (const row of population.timedLinks ?? []) store.timedLinks.put(rows.toTimedLink(row));
  return ports;
}
