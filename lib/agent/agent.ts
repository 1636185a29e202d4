import { BitSet } from "@/lib/mib/bit-set";
import { ALL_KEYS } from "@/lib/mib/bitmap";
import { customerInstance, type CustomerIndex, type TimedLinkIndex } from "@/lib/mib/row-index";
import { parseOid } from "@/lib/snmp/listener/oid";
import type { Device } from "./device";
import type { Isam } from "./isam/isam";
import type { ReceivedRequest, RequestHook, RequestLog, Traffic } from "./request-log";
import * as rows from "./store/rows";
import { takeSnapshot, type Snapshot } from "./store/snapshot";
import { customerIndex, linkIndex } from "./store/store";
import type { Switches } from "./switches";
import { TableHandle } from "./table-handle";
import type { Verdict } from "./viewers";

export interface AgentParts {
  device: Device;
  log: RequestLog;
  host: string;
  port: number;
  ports: readonly CustomerIndex[];
  close: () => Promise<void>;
}

/** A running reference OLT, with a way into its state that does not pass through SNMP. */
export class Agent {
  readonly host: string;
  readonly port: number;
  /** Every customer port, with or without a customer row. */
  readonly ports: readonly CustomerIndex[];
  readonly networkPort = rows.NETWORK_PORT;
  readonly close: () => Promise<void>;

  readonly interfaces: TableHandle<rows.Interface, number, rows.InterfaceSeed>;
  readonly channels: TableHandle<rows.Channel, string, rows.ChannelSeed>;
  readonly customers: TableHandle<rows.Customer, CustomerIndex, rows.CustomerSeed>;
  readonly timedEntries: TableHandle<rows.TimedEntry, number, rows.TimedEntrySeed>;
  readonly timedLinks: TableHandle<rows.TimedLink, TimedLinkIndex, rows.TimedLinkSeed>;

  private readonly device: Device;
  private readonly log: RequestLog;

  constructor({ device, log, host, port, ports, close }: AgentParts) {
    this.device = device;
    this.log = log;
    this.host = host;
    this.port = port;
    this.ports = ports;
    this.close = close;
    const { store } = device;
    this.interfaces = new TableHandle(device, store.interfaces, (ifIndex) => [ifIndex], rows.toInterface);
    this.channels = new TableHandle(device, store.channels, parseOid, rows.toChannel);
    this.customers = new TableHandle(device, store.customers, customerIndex, rows.toCustomer);
    this.timedEntries = new TableHandle(
      device,
      store.timedEntries,
      (entryId) => [entryId],
      rows.toTimedEntry,
    );
    this.timedLinks = new TableHandle(device, store.timedLinks, linkIndex, rows.toTimedLink);
  }

  /** The ports that have no customer row. */
  sparePorts(): CustomerIndex[] {
    const taken = new Set(this.customers.all().map(customerInstance));
    return this.ports.filter((port) => !taken.has(customerInstance(port)));
  }

  /** The keys that a customer holds now, in rising order. */
  keysOf(customer: CustomerIndex): number[] {
    return this.customers.get(customer).keys.intersect(ALL_KEYS).toArray();
  }

  setKeys(customer: CustomerIndex, keys: Iterable<number>): void {
    this.customers.update(customer, { keys });
  }

  grant(customer: CustomerIndex, ...keys: number[]): void {
    this.setKeys(customer, this.customers.get(customer).keys.union(BitSet.of(keys)));
  }

  revoke(customer: CustomerIndex, ...keys: number[]): void {
    this.setKeys(customer, this.customers.get(customer).keys.minus(BitSet.of(keys)));
  }

  get switches(): Readonly<Switches> {
    return this.device.switches;
  }

  setSwitches(changes: Partial<Switches>): void {
    this.device.setSwitches(changes);
  }

  /** Makes every SET that names one of these customers or channels fail. An empty list ends that. */
  refuseWrites(
    targets: (CustomerIndex | string)[],
    error: Switches["refuseWith"] = "resourceUnavailable",
  ): void {
    const instances = targets.map((target) =>
      typeof target === "string" ? target : customerInstance(target),
    );
    this.setSwitches({ refuseRows: instances.join(","), refuseWith: error });
  }

  /** Uptime starts again, viewers drop off and requests in progress are lost. The port stays. */
  restart(): void {
    this.device.restart();
  }

  /** Empties the four tables, and an ISAM's settings. Follow it with `restart` for an OLT that came back empty. */
  wipe(): void {
    this.device.wipe();
  }

  get isam(): Isam {
    this.device.settle();
    return this.device.isam;
  }

  /** The time since it last started. */
  get runningMs(): number {
    return this.device.runningMs;
  }

  /** Goes up whenever anything in the tables changes. */
  get revision(): number {
    return this.device.store.revision;
  }

  /** What `startAgent` needs, as its `snapshot` option, to go on from here. Plain JSON. */
  snapshot(): Snapshot {
    this.device.settle();
    return takeSnapshot(this.device);
  }

  /** A viewer asks for one more channel. */
  join(customer: CustomerIndex, address: string): Verdict {
    return this.device.join(customer, address);
  }

  /** Leaves one channel, or all of them. */
  leave(customer: CustomerIndex, address?: string): void {
    this.device.leave(customer, address);
  }

  watching(customer: CustomerIndex): string[] {
    this.device.settle();
    return this.device.viewers.watching(customer);
  }

  get streamCount(): number {
    this.device.settle();
    return this.device.viewers.streamCount;
  }

  /** Oldest first. */
  get requests(): readonly ReceivedRequest[] {
    return this.log.requests;
  }

  /** Since it was started. */
  get traffic(): Traffic {
    return { ...this.log.traffic };
  }

  clearRequests(): void {
    this.log.requests.length = 0;
  }

  /** Runs before each request is carried out. Gives a function that removes the hook. */
  beforeRequest(hook: RequestHook): () => void {
    this.log.before.add(hook);
    return () => void this.log.before.delete(hook);
  }

  /** Runs after each request is carried out and before its reply leaves, so "drop" loses only the reply. */
  afterRequest(hook: RequestHook): () => void {
    this.log.after.add(hook);
    return () => void this.log.after.delete(hook);
  }
}
