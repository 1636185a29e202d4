import { formatNumber } from "@/components/ui/format";
import type { Look } from "@/components/ui/tone";
import type { OltTiming } from "@/lib/ppv/get-event";
import { isOnTime } from "@/lib/ppv/read-clock";

/** Room for the uncertainty of the reading itself. */
const SPARE_SECONDS = 30;
/** No clock drifts this far. It is more likely to be a zone. */
const ZONE_SIZED_SECONDS = 29 * 60;

/** How far an OLT's timer can be trusted, and what to do about it. */
export function judgeClock(timing: OltTiming): Look & { advice: string } {
  const { hasTimers, clock, timeFormatVerified, clockMarginSeconds } = timing;
  if (!hasTimers) {
    return {
      label: "Needs Lineup running",
      tone: "warn",
      advice:
        "With no timed tables, the channel is opened and closed by Lineup itself, which must be running at both times. It makes up for a missed one when it starts.",
    };
  }
  if (clock && !isOnTime(clock, clockMarginSeconds)) return { tone: "warn", ...describeSkew(clock) };
  if (!timeFormatVerified) {
    return {
      label: "Time format unverified",
      tone: "neutral",
      advice:
        "No timed entry has yet been seen to start or stop on time in this format. Keep Lineup running through the first event, or try a short one: it watches both edges, and mends one that is missed.",
    };
  }
  return clock && clock.aheadSeconds !== 0
    ? {
        label: describeSkew(clock).label,
        tone: "good",
        advice: "That is within the clock margin, so no viewing is lost.",
      }
    : { label: "On time", tone: "good", advice: "The last timed entry that Lineup watched kept its time." };
}

function describeSkew({ aheadSeconds, isLowerBound }: NonNullable<OltTiming["clock"]>): {
  label: string;
  advice: string;
} {
  const seconds = Math.abs(aheadSeconds);
  const size = seconds < 120 ? `${seconds} s` : `${formatNumber(Math.round(seconds / 60))} min`;
  const label = `Clock ${isLowerBound ? "at least " : ""}${size} ${aheadSeconds > 0 ? "ahead" : "behind"}`;
  const remedy = isLowerBound
    ? "An entry had not started at its time. Check the OLT's clock, then the time format in its settings."
    : seconds >= ZONE_SIZED_SECONDS
      ? "The OLT may be reading UTC as local time. Set its clock and its zone to UTC."
      : `Set the OLT's clock, or give it a clock margin of ${formatNumber(seconds + SPARE_SECONDS)} seconds in its settings.`;
  return { label, advice: `${remedy} Until then Lineup mends each edge, and must be running to do so.` };
}
