import { hostname } from "node:os";
import { db } from "@/lib/db/client";
import { deriveKey } from "@/lib/db/secrets";

export const HEARTBEAT_MS = 5000;

export interface ReceiverAddress {
  machine: string;
  host: string;
  port: number;
}

/** The SNMPv3 engine ID to which informs are sent: the same for every receiver of one installation. */
export function receiverEngineId(): Buffer {
  return Buffer.concat([Buffer.from("8000000005", "hex"), deriveKey("trap engine ID").subarray(0, 8)]);
}

export async function announceReceiver({ host, port }: Omit<ReceiverAddress, "machine">): Promise<void> {
  await db().$executeRaw`
    INSERT INTO "TrapReceiver" (machine, host, port, "seenAt") VALUES (${hostname()}, ${host}, ${port}, now())
    ON CONFLICT (machine, host, port) DO UPDATE SET "seenAt" = now()`;
}

export async function withdrawReceiver({ host, port }: Omit<ReceiverAddress, "machine">): Promise<void> {
  await db().trapReceiver.deleteMany({ where: { machine: hostname(), host, port } });
}

export function listReceivers(): Promise<ReceiverAddress[]> {
  return db().$queryRaw`
    SELECT machine, host, port FROM "TrapReceiver"
    WHERE "seenAt" > now() - ${4 * HEARTBEAT_MS}::int * interval '1 millisecond' ORDER BY machine, host, port`;
}
