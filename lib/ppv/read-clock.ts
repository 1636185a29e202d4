import { z } from "zod";
import { TIMER_GRACE_MS } from "@/lib/entitlements/windows";

// The MIB shows no clock. The moment at which the OLT opens or drops an entry is all there is to go by.

/** Two looks further apart than this do not tell when something happened between them. */
const LONGEST_GAP_MS = 20_000;

/** `Olt.clock`: the last edge that was seen. */
export const clockReading = z.object({
  at: z.iso.datetime(),
  edge: z.enum(["start", "stop"]),
  /** Negative for an OLT that is behind, and 0 where no difference could be seen. */
  aheadSeconds: z.int(),
  /** The edge had still not come, so the OLT is at least this far behind. */
  isLowerBound: z.boolean(),
});
export type ClockReading = z.infer<typeof clockReading>;

/** `overdue` is an entry that was not open after its start. When its bit does come, that is Lineup's doing. */
export type Sighting = "waiting" | "overdue" | "open" | "gone";

export function sightingOf(look: {
  isThere: boolean;
  isOpen: boolean;
  start: number;
  now: number;
}): Sighting {
  if (!look.isThere) return "gone";
  if (look.isOpen) return "open";
  return look.now >= look.start + TIMER_GRACE_MS ? "overdue" : "waiting";
}

/** What two looks at one entry say about the OLT's clock, if anything. Pure. */
export function readClock(
  span: { start: number; stop: number },
  before: { sighting: string | null; at: number },
  after: { sighting: Sighting; at: number },
): ClockReading | null {
  if (after.at - before.at > LONGEST_GAP_MS) return null;
  const reading = (edge: "start" | "stop", isLowerBound = false): ClockReading => {
    const planned = span[edge];
    const isOnTime =
      !isLowerBound && planned >= before.at - TIMER_GRACE_MS && planned <= after.at + TIMER_GRACE_MS;
    const happened = isLowerBound ? after.at : (before.at + after.at) / 2;
    return {
      at: new Date(after.at).toISOString(),
      edge,
      isLowerBound,
      aheadSeconds: isOnTime ? 0 : Math.round((planned - happened) / 1000),
    };
  };
  if (before.sighting === "waiting" && after.sighting === "open") return reading("start");
  if (before.sighting === "waiting" && after.sighting === "overdue") return reading("start", true);
  const hadStarted = before.sighting === "open" || before.sighting === "overdue";
  return hadStarted && after.sighting === "gone" ? reading("stop") : null;
}

/** An edge within the margin shows that the OLT read the time as it was meant. */
export function isOnTime({ aheadSeconds, isLowerBound }: ClockReading, marginSeconds: number): boolean {
  return (
    !isLowerBound && Math.abs(aheadSeconds) <= marginSeconds + (marginSeconds > 0 ? LONGEST_GAP_MS / 2000 : 0)
  );
}
