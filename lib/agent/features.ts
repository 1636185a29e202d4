import type { Feature } from "@/lib/mib/channel-change";
import type { Switches } from "./switches";

/** Whether the OLT has an object of this feature. Two of the groups build on conditional access. */
export function hasFeature(switches: Switches, feature: Feature | null): boolean {
  if (!switches.mib) return false;
  if (feature === "secondBitmap" || feature === "timedEntitlements") {
    return switches.conditionalAccess && switches[feature];
  }
  return feature === null || switches[feature];
}
