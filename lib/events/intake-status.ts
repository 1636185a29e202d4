import { db } from "@/lib/db/client";
import type { RefusalReason } from "@/lib/snmp/receiver/verdict";
import { listReceivers, receiverEngineId, type ReceiverAddress } from "./receivers";
import { getTrapSettings, type TrapSettings } from "./trap-settings";

export interface DiscardView {
  source: string;
  reason: RefusalReason;
  count: number;
  lastAt: Date;
}

export interface IntakeStatus extends TrapSettings {
  receivers: ReceiverAddress[];
  engineId: string;
  /** The OLTs whose caFailedNotificationStatus was last read as disabled. */
  silenced: string[];
  discards: DiscardView[];
}

export async function getIntakeStatus(): Promise<IntakeStatus> {
  const [settings, receivers, silenced, discards] = await Promise.all([
    getTrapSettings(),
    listReceivers(),
    db().olt.findMany({
      where: { trapSwitch: { enabled: false } },
      select: { name: true },
      orderBy: { name: "asc" },
    }),
    db().$queryRaw<DiscardView[]>`
      SELECT source, reason, count::float8, "lastAt" FROM "TrapDiscard" ORDER BY "lastAt" DESC, source, reason`,
  ]);
  const engineId = receiverEngineId().toString("hex");
  return { ...settings, receivers, engineId, silenced: silenced.map(({ name }) => name), discards };
}
