import { formatCount, formatList } from "@/components/ui/format";
import type { Tone } from "@/components/ui/tone";
import type { DriftItemKind } from "@/lib/entitlements/list-drift";
import type { OltView } from "@/lib/inventory/olt-view";

export type DriftCounts = Record<DriftItemKind, number>;
export type JudgedOlt = Pick<OltView, "name" | "pendingTargets"> & {
  condition: Pick<OltView["condition"], "code">;
};

/** Trouble that a comparison of the cache with what was sold does not show. */
export interface Alerts {
  /** Paying customers whom an OLT has turned away. */
  denied: number;
  /** Orders that are not armed, of events that are running. */
  unarmed: number;
  /** Customers whose ports changed. */
  held: number;
}

/** Under any other condition, the cache may no longer be what the OLT holds. */
export function isVouchedFor({ condition }: JudgedOlt): boolean {
  return condition.code === "ok" || condition.code === "drift";
}

/** Is anyone who paid unable to watch? The answer is "no" only where the OLTs have shown it. */
export function judgeFleet(
  olts: JudgedOlt[],
  drift: DriftCounts,
  alerts: Alerts,
): { tone: Tone; headline: string } {
  const emptied = olts.filter(({ condition }) => condition.code === "configuration-lost");
  const unsure = olts.filter((olt) => !isVouchedFor(olt));
  const cutOff = drift.missing + drift["missing-row"];
  const names = (some: JudgedOlt[]): string =>
    formatList(
      some.map(({ name }) => name),
      2,
    );

  if (emptied.length > 0) return { tone: "bad", headline: `Configuration lost on ${names(emptied)}` };
  if (cutOff > 0)
    return {
      tone: "bad",
      headline: `${formatCount(cutOff, "customer")} cannot watch something they paid for`,
    };
  if (alerts.denied > 0)
    return {
      tone: "bad",
      headline: `${formatCount(alerts.denied, "customer was", "customers were")} denied something they paid for`,
    };
  if (alerts.unarmed > 0)
    return {
      tone: "bad",
      headline: `${formatCount(alerts.unarmed, "order is", "orders are")} not armed for an event that is on now`,
    };
  if (drift["missing-channel"] > 0)
    return {
      tone: "bad",
      headline: `${formatCount(drift["missing-channel"], "channel is", "channels are")} missing from an OLT`,
    };
  if (unsure.length > 0)
    return { tone: "warn", headline: `Lineup cannot vouch for the customers on ${names(unsure)}` };
  if (alerts.held > 0)
    return {
      tone: "warn",
      headline: `Lineup cannot vouch for ${formatCount(alerts.held, "customer")} whose port changed`,
    };
  if (drift.settings + drift["channel-settings"] > 0)
    return { tone: "warn", headline: "Changed settings may keep customers from watching" };
  if (olts.some(({ pendingTargets }) => pendingTargets > 0))
    return { tone: "busy", headline: "Changes are being written" };
  return { tone: "good", headline: "Everyone who paid can watch" };
}
