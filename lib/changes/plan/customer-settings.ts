import type { Database } from "@/lib/db/client";
import { CUSTOMER_SETTINGS } from "@/lib/entitlements/drift";
import type { AdminState, Feature, Features } from "@/lib/mib/channel-change";
import type { CustomerSettings } from "@/lib/olt/rows";
import type { Refusal } from "../causes";
import type { RequestFor } from "../request";
import { scopeOf } from "../scope";
import { counted, inMbps } from "../words";
import type { PlanContext } from "./plan";
import { refused, type SelectionChange } from "./select-customers";

type Settings = Partial<CustomerSettings>;

const NEEDS: Record<keyof CustomerSettings, { feature: Feature; lack: string }> = {
  maxKbps: { feature: "bandwidthLimits", lack: "This OLT has no bandwidth limits." },
  maxStreams: { feature: "conditionalAccess", lack: "This OLT has no limit on streams." },
  adminState: { feature: "customerAdminStatus", lack: "This OLT cannot lock customers." },
};

export const NO_ROW_STATUS: Refusal = {
  cause: "unsupported",
  detail: "This OLT does not let a manager add or remove customers.",
  field: "olt",
};

/** Why this OLT or this line cannot take these settings. */
export function refusalOfSettings(
  settings: Settings,
  { features, lineKbps }: { features: Features; lineKbps: number | undefined },
): Refusal | undefined {
  const field = givenSettings(settings).find((one) => !features[NEEDS[one].feature]);
  if (field) return { cause: "unsupported", detail: NEEDS[field].lack, field };
  if (lineKbps === undefined || (settings.maxKbps ?? 0) <= lineKbps) return undefined;
  return {
    cause: "invalid",
    detail: `The bandwidth is above the line rate of ${inMbps(lineKbps)}.`,
    field: "maxKbps",
  };
}

export function givenSettings(settings: Settings): (keyof CustomerSettings)[] {
  return CUSTOMER_SETTINGS.filter((field) => settings[field] !== undefined);
}

/** These settings with null for those that the OLT lacks. */
export function supportedSettings(settings: CustomerSettings, features: Features): CustomerSettings {
  const pick = <Field extends keyof CustomerSettings>(field: Field): CustomerSettings[Field] | null =>
    features[NEEDS[field].feature] ? settings[field] : null;
  return { maxKbps: pick("maxKbps"), maxStreams: pick("maxStreams"), adminState: pick("adminState") };
}

/** The most bandwidth that each port can be given, in kbit/s, by ifIndex. Unknown rates are absent. */
export async function loadLineRates(tx: Database, oltId: number): Promise<Map<number, number>> {
  const rows = await tx.$queryRaw<{ ifIndex: number; kbps: number }[]>`
    SELECT "ifIndex"::float8, ("lineRate" / 10000 * 10)::int AS kbps
    FROM "Interface" WHERE "oltId" = ${oltId} AND "lineRate" IS NOT NULL`;
  return new Map(rows.map(({ ifIndex, kbps }) => [ifIndex, kbps]));
}

const STATES: Record<"lock" | "unlock" | "shut-down", { adminState: AdminState; verb: string }> = {
  lock: { adminState: "locked", verb: "Lock" },
  unlock: { adminState: "unlocked", verb: "Unlock" },
  "shut-down": { adminState: "shuttingDown", verb: "Shut down" },
};

export function stateChange(context: PlanContext, action: keyof typeof STATES): SelectionChange {
  const { adminState, verb } = STATES[action];
  return { summarise: (reached) => `${verb} ${reached}`, reviser: settingsReviser(context, { adminState }) };
}

export function limitsChange(
  context: PlanContext,
  { maxKbps, maxStreams }: RequestFor<"set-limits">,
): SelectionChange {
  const words = [
    ...(maxKbps === undefined ? [] : [inMbps(maxKbps)]),
    ...(maxStreams === undefined
      ? []
      : [maxStreams === 0 ? "any number of streams" : counted(maxStreams, "stream")]),
  ];
  return {
    summarise: (reached) => `Limit ${reached} to ${words.join(" and ")}`,
    reviser: settingsReviser(context, { maxKbps, maxStreams }),
  };
}

export const REMOVAL: SelectionChange = {
  summarise: (reached) => `Remove ${reached}`,
  reviser:
    ({ features }) =>
    () =>
      features.customerRowStatus ? { after: null, scope: scopeOf({ row: true }) } : refused(NO_ROW_STATUS),
};

function settingsReviser({ tx }: PlanContext, settings: Settings): SelectionChange["reviser"] {
  const fields = givenSettings(settings);
  const given = Object.fromEntries(fields.map((field) => [field, settings[field]]));
  const scope = scopeOf({ fields });
  return async ({ olt, features }) => {
    const rates = settings.maxKbps === undefined ? null : await loadLineRates(tx, olt.id);
    return ({ intent, port }) => {
      const refusal = refusalOfSettings(settings, { features, lineKbps: rates?.get(port) });
      if (refusal) return refused(refusal);
      // A locked row has no viewers left to drain.
      const staysLocked = settings.adminState === "shuttingDown" && intent.adminState === "locked";
      return { scope, after: staysLocked ? intent : { ...intent, ...given } };
    };
  };
}
