import type { Database } from "@/lib/db/client";
import { revise } from "@/lib/db/revisions";

const CATALOG_LOCK = 610_001;

/**
 * Held until the transaction ends. Whatever alters channels, placements or packages takes it to
 * write, and whatever alters customers takes it to read. Otherwise a package could gain a channel
 * that a subscriber added at the same moment is never given.
 */
export async function lockCatalog(tx: Database, purpose: "read" | "write"): Promise<void> {
  if (purpose === "read") {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock_shared(${CATALOG_LOCK})`;
    return;
  }
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${CATALOG_LOCK})`;
  await revise(tx, "catalog");
}
