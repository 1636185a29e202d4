import type { BitOrder } from "@/lib/mib/bitmap";
import type { Feature, Root } from "@/lib/mib/channel-change";
import type { TimeFormat } from "@/lib/mib/time";

export const ROOT_NAMES: Record<Root, string> = { published: "Published", draft: "Draft" };

export const BIT_ORDER_NAMES: Record<BitOrder, string> = { msb: "High bit first", lsb: "Low bit first" };

export const TIME_FORMAT_NAMES: Record<TimeFormat, string> = {
  dateAndTime11: "DateAndTime, 11 octets",
  dateAndTime8: "DateAndTime, 8 octets",
  generalizedTime: "YYYYMMDDHHMMSSZ",
  isoBasic: "YYYYMMDDTHHMMSSZ",
};

export const PROTOCOL_NAMES = {
  md5: "MD5",
  sha1: "SHA-1",
  sha224: "SHA-224",
  sha256: "SHA-256",
  sha384: "SHA-384",
  sha512: "SHA-512",
  des: "DES",
  aes128: "AES-128",
  aes256: "AES-256 (Blumenthal)",
  aes256c: "AES-256 (Reeder)",
};

/** What each optional part of the MIB is called, and what cannot be done without it. */
export const FEATURE_WORDS: Record<Feature, { name: string; without: string }> = {
  conditionalAccess: {
    name: "Conditional access",
    without: "Every channel is free: nothing can be granted or revoked, and streams cannot be limited.",
  },
  secondBitmap: { name: "Second bitmap", without: "Keys from 2,048 up cannot be granted." },
  timedEntitlements: {
    name: "Timed entitlements",
    without: "The OLT cannot open and close a channel by its own clock.",
  },
  bandwidthLimits: { name: "Bandwidth limits", without: "A customer's bandwidth cannot be limited." },
  customerAdminStatus: { name: "Customer locking", without: "Customers cannot be locked or shut down." },
  customerRowStatus: { name: "Customer creation", without: "Customers' rows cannot be created or removed." },
};

/** An `ifOperStatus` in words: "lowerLayerDown" becomes "Lower layer down". */
export function describeLinkState(state: string): string {
  return (
    state.charAt(0).toUpperCase() + state.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)
  );
}
