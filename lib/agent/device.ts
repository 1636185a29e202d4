import { randomBytes } from "node:crypto";
import { EventEmitter } from "node:events";
import { NOTIFICATION_STATUS } from "@/lib/mib/channel-change";
import type { CustomerIndex } from "@/lib/mib/row-index";
import type { Engine } from "@/lib/snmp/listener/usm";
import { hasFeature } from "./features";
import { Isam } from "./isam/isam";
import { Store } from "./store/store";
import { DEFAULT_SWITCHES, switchChanges, type Switches } from "./switches";
import { Timer } from "./timer";
import { Viewers, type Verdict } from "./viewers";

const TICKS_PER_WRAP = 2 ** 32;
/** RFC 3411's form for free octets, under the enterprise number of the MIB. */
const ENGINE_ID_PREFIX = Buffer.from("8000482f05", "hex");

export interface Identity {
  name: string;
  location: string;
}

export interface DeviceOptions extends Identity {
  now: () => number;
  engineBoots: number;
}

/** The OLT without its network side: what it holds, how it is set, and how time acts on it. */
export class Device extends EventEmitter<{ restart: []; denial: [CustomerIndex] }> {
  readonly store = new Store();
  readonly viewers = new Viewers(this.store, () => this.switches);
  readonly identity: Identity;
  readonly isam: Isam;
  /** Replaced, never altered, so that what is derived from it can be cached. */
  switches: Readonly<Switches> = DEFAULT_SWITCHES;

  private readonly timer = new Timer(this.store);
  private readonly ownEngineId = Buffer.concat([ENGINE_ID_PREFIX, randomBytes(8)]);
  private readonly now: () => number;
  private boots: number;
  private bootedAt: number;
  private extraTicks = 0;
  private reviewedRevision = -1;

  constructor({ name, location, now, engineBoots }: DeviceOptions) {
    super();
    this.identity = { name, location };
    this.now = now;
    this.boots = engineBoots;
    this.bootedAt = now();
    this.isam = new Isam(this.store, () => this.switches, now);
  }

  get runningMs(): number {
    return Math.max(0, this.now() - this.bootedAt);
  }

  get uptimeTicks(): number {
    return (Math.floor(this.runningMs / 10) + this.extraTicks) % TICKS_PER_WRAP;
  }

  get engine(): Engine {
    const id = this.switches.engineId ? Buffer.from(this.switches.engineId, "hex") : this.ownEngineId;
    return { id, boots: this.boots, time: Math.floor(this.runningMs / 1000) };
  }

  /** Throws a ZodError, and changes nothing, if a switch is unknown or out of range. */
  setSwitches(changes: Partial<Switches>): void {
    const before = this.switches;
    this.switches = { ...before, ...switchChanges.parse(changes) };
    const wrapsIn = this.switches.uptimeWrapsInSeconds;
    if (wrapsIn !== 0 && wrapsIn !== before.uptimeWrapsInSeconds) {
      this.extraTicks = TICKS_PER_WRAP - wrapsIn * 100 - Math.floor(this.runningMs / 10);
    }
    this.reviewedRevision = -1;
  }

  /** Catches up with the clock and with whatever changed. Runs around every read and write. */
  settle(): void {
    this.timer.runUntil(this.now() + this.switches.clockSkewSeconds * 1000, this.switches);
    if (this.switches.isam) this.isam.settle();
    if (this.store.revision === this.reviewedRevision) return;
    this.viewers.review();
    this.reviewedRevision = this.store.revision;
  }

  restart(): void {
    this.bootedAt = this.now();
    this.extraTicks = 0;
    this.boots = this.switches.resetEngineBoots ? 1 : this.boots + 1;
    this.viewers.dropAll();
    this.viewers.review();
    if (this.switches.forgetOnRestart) this.wipe();
    if (this.switches.isam) this.isam.restart();
    this.emit("restart");
  }

  wipe(): void {
    this.store.wipe();
    if (this.switches.isam) this.isam.loseData();
  }

  join(customer: CustomerIndex, address: string): Verdict {
    this.settle();
    const verdict = this.viewers.join(customer, address);
    if (verdict.because === "not-entitled") {
      this.store.setScalars({ rejectedOnuId: customer.onu, rejectedCustomerPortId: customer.port });
      if (this.reportsDenials) this.emit("denial", customer);
    }
    return verdict;
  }

  /** Leaves one channel, or all of them. */
  leave(customer: CustomerIndex, address?: string): void {
    for (const each of address ? [address] : this.viewers.watching(customer))
      this.viewers.leave(customer, each);
    this.reviewedRevision = -1;
  }

  private get reportsDenials(): boolean {
    const isEnabled = this.store.scalars.caFailedNotificationStatus === NOTIFICATION_STATUS.enabled;
    return isEnabled && this.switches.caFailedTrap && hasFeature(this.switches, "conditionalAccess");
  }
}
