import { FREE_KEY } from "@/lib/mib/bitmap";
import { customerInstance, type CustomerIndex } from "@/lib/mib/row-index";
import { hasFeature } from "./features";
import { inService, type Administered, type Channel, type Customer } from "./store/rows";
import type { SortedRows } from "./store/sorted-rows";
import type { Store } from "./store/store";
import type { Switches } from "./switches";

export type Denial =
  | "unknown-customer"
  | "customer-locked"
  | "customer-shutting-down"
  | "unknown-channel"
  | "channel-locked"
  | "channel-shutting-down"
  | "not-entitled"
  | "too-many-streams"
  | "not-enough-bandwidth";

export type Verdict = { allowed: true; because: "free" | "entitled" } | { allowed: false; because: Denial };

/** The channel change function: who is watching what, and who may start to. */
export class Viewers {
  private readonly homes = new Map<string, { customer: CustomerIndex; addresses: Set<string> }>();
  private readonly drainingCustomers: Set<Customer>;
  private readonly drainingChannels: Set<Channel>;

  constructor(
    private readonly store: Store,
    private readonly switches: () => Switches,
  ) {
    this.drainingCustomers = trackDraining(store.customers);
    this.drainingChannels = trackDraining(store.channels);
  }

  get streamCount(): number {
    return [...this.homes.values()].reduce((sum, home) => sum + home.addresses.size, 0);
  }

  get customers(): CustomerIndex[] {
    return [...this.homes.values()].map((home) => home.customer);
  }

  watching(customer: CustomerIndex): string[] {
    return [...(this.homes.get(customerInstance(customer))?.addresses ?? [])];
  }

  join({ onu, port }: CustomerIndex, address: string): Verdict {
    const customer = { onu, port };
    const watching = this.watching(customer);
    const verdict = this.judge(customer, address, watching.includes(address) ? null : watching.length + 1);
    if (verdict.allowed) {
      this.homes.set(customerInstance(customer), { customer, addresses: new Set([...watching, address]) });
    }
    return verdict;
  }

  leave(customer: CustomerIndex, address: string): void {
    const addresses = this.homes.get(customerInstance(customer))?.addresses;
    addresses?.delete(address);
    if (addresses?.size === 0) this.homes.delete(customerInstance(customer));
  }

  dropAll(): void {
    this.homes.clear();
  }

  /** Cuts the streams that may not go on, and locks what has finished draining. */
  review(): void {
    const watched = new Set<string>();
    for (const { customer, addresses } of this.homes.values()) {
      for (const address of addresses) {
        if (this.judge(customer, address, null).allowed) watched.add(address);
        else this.leave(customer, address);
      }
    }
    for (const row of this.drainingCustomers) {
      if (!this.homes.has(customerInstance(row)))
        this.store.customers.put({ ...row, ...inService("locked") });
    }
    for (const row of this.drainingChannels) {
      if (!watched.has(row.address)) this.store.channels.put({ ...row, ...inService("locked") });
    }
  }

  /** `streams` is how many the customer would have with a new one; null for one that is running. */
  private judge(index: CustomerIndex, address: string, streams: number | null): Verdict {
    const deny = (because: Denial): Verdict => ({ allowed: false, because });
    const switches = this.switches();
    const customer = this.store.customer(index);
    const channel = this.store.channel(address);

    if (!customer) return deny("unknown-customer");
    if (customer.rowState !== "active") return deny("customer-locked");
    if (streams !== null && customer.adminState === "shuttingDown") return deny("customer-shutting-down");
    if (!channel) return deny("unknown-channel");
    if (channel.rowState !== "active") return deny("channel-locked");
    if (streams !== null && channel.adminState === "shuttingDown") return deny("channel-shutting-down");

    const checksAccess = hasFeature(switches, "conditionalAccess");
    const isFree = !checksAccess || channel.key === FREE_KEY;
    if (!isFree && !customer.keys.has(channel.key)) return deny("not-entitled");
    if (streams !== null) {
      if (checksAccess && exceeds(streams, customer.maxStreams)) return deny("too-many-streams");
      if (switches.bandwidthLimits && exceeds(streams * switches.channelKbps, customer.maxKbps)) {
        return deny("not-enough-bandwidth");
      }
    }
    return { allowed: true, because: isFree ? "free" : "entitled" };
  }
}

function exceeds(amount: number, limit: number): boolean {
  return limit !== 0 && amount > limit;
}

/** The rows that are shutting down, kept current so that a review need not scan the table. */
function trackDraining<Row extends Administered>(table: SortedRows<Row>): Set<Row> {
  const draining = new Set<Row>();
  table.onChange((before, after) => {
    if (before) draining.delete(before);
    if (after?.adminState === "shuttingDown" && !after.isWaiting) draining.add(after);
  });
  return draining;
}
