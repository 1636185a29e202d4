import type { FieldErrors } from "@/lib/http/action-result";

/** As typed: the bandwidth is in Mbit/s. */
export type LimitsText = Record<"maxKbps" | "maxStreams", string>;

export const NO_LIMITS: LimitsText = { maxKbps: "", maxStreams: "" };

interface ReadLimits {
  /** Null while there are errors. A blank field is left out. */
  limits: { maxKbps?: number; maxStreams?: number } | null;
  errors: FieldErrors;
}

export function readLimits(text: LimitsText): ReadLimits {
  const [mbps, streams] = [text.maxKbps.trim().replace(",", "."), text.maxStreams.trim()];
  // Two decimals are the MIB's step of 10 kbit/s, and keep "1,000" from being read as 1.
  const errors = {
    ...(!/^(\d{1,6}(\.\d{0,2})?)?$/.test(mbps) && {
      maxKbps: "Give a number such as 20 or 12.5, with at most two decimals.",
    }),
    ...(!/^\d{0,9}$/.test(streams) && { maxStreams: "Give a whole number, or 0 for no limit." }),
  };
  const limits = {
    ...(mbps !== "" && { maxKbps: Math.round(Number(mbps) * 1000) }),
    ...(streams !== "" && { maxStreams: Number(streams) }),
  };
  return { limits: Object.keys(errors).length > 0 ? null : limits, errors };
}
