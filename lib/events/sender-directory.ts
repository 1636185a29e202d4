import { lookup } from "node:dns/promises";
import { isIP } from "node:net";
import { db } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { credentialsOf } from "@/lib/inventory/connection";
import { settingsOf } from "@/lib/inventory/settings";
import type { SnmpCredentials } from "@/lib/snmp/credentials";
import { Senders } from "@/lib/snmp/receiver/senders";
import { getTrapSettings } from "./trap-settings";

const NAME_LIFETIME_MS = 60_000;

interface Entry {
  name: string;
  host: string;
  stored: string;
  credentials: SnmpCredentials | null;
  /** What a host name resolved to. It is kept when a later look-up fails. */
  resolved: string[];
  resolvedAt: number;
}

/** The OLTs as senders of traps. While the database is away, the last reading stands. */
export class SenderDirectory {
  senders = new Senders([], []);
  private entries = new Map<number, Entry>();

  /** `onResolved` asks for another reload: a slow name server must not hold up the other OLTs. */
  constructor(private readonly onResolved: () => void) {}

  nameOf(oltId: number): string {
    return this.entries.get(oltId)?.name ?? "A removed OLT";
  }

  async reload(): Promise<void> {
    const { relays } = await getTrapSettings();
    const olts = await db().olt.findMany({
      select: { id: true, name: true, host: true, credentials: true, settings: true, restartedAt: true },
    });
    const entries = new Map<number, Entry>();
    const senders = olts.flatMap((olt) => {
      const { id, name, host, credentials: stored } = olt;
      const known = this.entries.get(id);
      const isSame = known?.host === host && known.stored === stored && known.name === name;
      const entry = isSame
        ? known
        : { name, host, stored, credentials: readable(stored), resolved: [], resolvedAt: 0 };
      entries.set(id, entry);
      if (!isIP(host)) this.resolve(entry);
      const addresses = [...(isIP(host) ? [host] : entry.resolved), ...settingsOf(olt).trapSources];
      const { credentials } = entry;
      return credentials ? [{ id, addresses, credentials, life: olt.restartedAt?.getTime() ?? 0 }] : [];
    });
    this.entries = entries;
    this.senders = new Senders(senders, relays);
  }

  private resolve(entry: Entry): void {
    if (Date.now() - entry.resolvedAt < NAME_LIFETIME_MS) return;
    entry.resolvedAt = Date.now();
    lookup(entry.host, { all: true }).then(
      (found) => {
        entry.resolved = found.map(({ address }) => address);
        this.onResolved();
      },
      () => undefined,
    );
  }
}

/** Null for credentials under another LINEUP_SECRET, which the OLT's own page reports. */
function readable(credentials: string): SnmpCredentials | null {
  try {
    return credentialsOf({ credentials });
  } catch (error) {
    if (error instanceof LineupError) return null;
    throw error;
  }
}
