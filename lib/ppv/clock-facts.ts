import type { Olt } from "@/lib/db/generated/client";
import { settingsOf } from "@/lib/inventory/settings";
import { clockReading, type ClockReading } from "./read-clock";

/** What the edges of Lineup's timed entries have shown of an OLT. */
export interface ClockFacts {
  /** Whether an edge has come on time under the time format that is set now. */
  timeFormatVerified: boolean;
  /** The last edge that was seen. */
  clock: ClockReading | null;
}

export function clockFactsOf(olt: Pick<Olt, "clock" | "verifiedTimeFormat" | "settings">): ClockFacts {
  return {
    timeFormatVerified: olt.verifiedTimeFormat === settingsOf(olt).timeFormat,
    clock: clockReading.safeParse(olt.clock).data ?? null,
  };
}
