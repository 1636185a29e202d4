import { FREE_KEY } from "@/lib/mib/bitmap";
import type { Device } from "./device";
import { pick, type Random } from "./random";

/** The share of zaps that go to any channel at all, and not to one that the viewer knows they have. */
const HOPEFUL_SHARE = 0.1;
/** With this many homes watching, each newcomer takes the place of one that switches off. */
const MAX_HOMES = 100;
const SWITCH_OFF_SHARE = 0.25;

/** Simulated viewers, who tune in, change channel and switch off. */
export class Audience {
  private zapsDue = 0;

  constructor(
    private readonly device: Device,
    private readonly random: Random,
  ) {}

  live(elapsedMs: number): void {
    this.zapsDue += (this.device.switches.zapsPerMinute * elapsedMs) / 60_000;
    for (; this.zapsDue >= 1; this.zapsDue--) this.zap();
  }

  private zap(): void {
    const { device, random } = this;
    const homes = device.viewers.customers;
    const leaver = homes.length >= MAX_HOMES || random() < SWITCH_OFF_SHARE ? pick(homes, random) : undefined;
    if (leaver) device.leave(leaver);

    const customer = pick(device.store.customers.all, random);
    if (!customer) return;
    const { all } = device.store.channels;
    const choices =
      random() < HOPEFUL_SHARE ? all : all.filter(({ key }) => key === FREE_KEY || customer.keys.has(key));
    const channel = pick(choices, random);
    if (!channel) return;
    device.leave(customer);
    device.join(customer, channel.address);
  }
}
