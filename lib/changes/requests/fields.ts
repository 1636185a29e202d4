import { z } from "zod";
import { RANGES, TRAFFIC_STEP_KBPS } from "@/lib/mib/channel-change";
import { isChannelAddress } from "@/lib/mib/row-index";

export function wholeNumber(what: string, { min, max }: { min: number; max: number }): z.ZodInt {
  const message = `${what} is a whole number from ${min} to ${max}.`;
  return z.int(message).min(min, message).max(max, message);
}

/** One line of a person's text. Lone surrogates are refused because Postgres cannot store them. */
export const label = z
  .string()
  .trim()
  .max(200, "Use at most 200 characters.")
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, "Line breaks and other control characters are not allowed.");

export const requiredLabel = label.min(1, "Enter a name.");

export const channelAddress = z
  .string()
  .trim()
  .refine(isChannelAddress, "A channel's address is a multicast address, from 224.0.0.0 to 239.255.255.255.");

export const packageName = z.string().trim().min(1, "Name the package.");
/** A package goes by its name in URLs, where dots alone are a step in the path. */
export const newPackageName = requiredLabel.regex(
  /^(?!\.\.?$)/,
  "A package's name is part of a URL, so it cannot be one or two dots.",
);
export const adminState = z.enum(["unlocked", "locked", "shuttingDown"]);

export const maxKbps = wholeNumber("Bandwidth in kbit/s", RANGES.limit).multipleOf(
  TRAFFIC_STEP_KBPS,
  `Bandwidth is a multiple of ${TRAFFIC_STEP_KBPS} kbit/s.`,
);
export const maxStreams = wholeNumber("The number of streams", RANGES.limit);
