import type { Engine } from "@/lib/snmp/listener/usm";
import type { Sender } from "./senders";

export const TIME_WINDOW_SECONDS = 150;

const ENGINES_PER_SENDER = 16;
const EPOCH_SECONDS = Date.UTC(2020, 0) / 1000;

/** Its clock is the wall's, so that receivers agree with each other and across restarts with nothing stored. */
export function ownEngine(id: Buffer): Engine {
  return { id, boots: 1, time: Math.floor(Date.now() / 1000) - EPOCH_SECONDS };
}

interface Clock {
  boots: number;
  time: number;
  heardAt: number;
}

/** The clocks of those who send SNMPv3 traps (RFC 3414, 3.2.7b). Kept by sender, as two may share an engine ID. */
export class EngineClocks {
  private readonly senders = new Map<number, { life: number; clocks: Map<string, Clock> }>();

  /** Call it only for a message that is authentic. */
  isTimely({ id, life }: Sender, { id: engineId, boots, time }: Engine): boolean {
    let known = this.senders.get(id);
    if (known?.life !== life) this.senders.set(id, (known = { life, clocks: new Map() }));
    const key = engineId.toString("hex");
    const last = known.clocks.get(key);
    if (last && (boots < last.boots || (boots === last.boots && time <= last.time))) {
      const expected = last.time + (Date.now() - last.heardAt) / 1000;
      return boots === last.boots && time >= expected - TIME_WINDOW_SECONDS;
    }
    if (!last && known.clocks.size >= ENGINES_PER_SENDER) known.clocks.clear();
    known.clocks.set(key, { boots, time, heardAt: Date.now() });
    return true;
  }
}
