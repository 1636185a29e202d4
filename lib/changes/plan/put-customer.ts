import { NOTHING_SOLD, type CustomerIntent } from "@/lib/entitlements/wanted";
import { BitSet } from "@/lib/mib/bit-set";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { CustomerDetails } from "../requests/customer-requests";
import { scopeOf, type Field } from "../scope";
import { listed } from "../words";
import { givenSettings, refusalOfSettings, supportedSettings } from "./customer-settings";
import type { Goods } from "./entitle";
import type { OltFacts } from "./plan";
import { refused, type Revision } from "./select-customers";

export interface Put {
  details: CustomerDetails;
  goods: Goods;
  /** Whether a list of channels or packages is the whole of what the customer is to hold. */
  exact: boolean;
  lineKbps: number | undefined;
}

/** A customer with nothing, and no limit but the line's. */
export function newCustomer({ features }: OltFacts, lineKbps: number | undefined): CustomerIntent {
  const settings = supportedSettings(
    { maxKbps: lineKbps ?? null, maxStreams: 0, adminState: "unlocked" },
    features,
  );
  return { name: null, account: null, ...NOTHING_SOLD, ...settings };
}

/** Lays what a form or a row of a file says over a customer's intent. Pure. */
export function putCustomer(intent: CustomerIntent, put: Put, { lineup, features }: OltFacts): Revision {
  const { details, goods, lineKbps } = put;
  // What is said again as it stands needs no checking: an export must import back.
  const altered = Object.fromEntries(
    givenSettings(details).flatMap((field) =>
      details[field] === intent[field] ? [] : [[field, details[field]]],
    ),
  );
  const refusal = refusalOfSettings(altered, { features, lineKbps });
  if (refusal) return refused(refusal);
  const absent = goods.channels.filter(({ id }) => !lineup.withId(id) && !intent.grants.has(id));
  if (absent.length > 0) {
    return refused({
      cause: "not-carried",
      detail: `This OLT does not carry ${listed(absent)}.`,
      field: "channels",
    });
  }

  const exact = put.exact && (details.channels ?? details.packages) !== undefined;
  const isGrantable = (id: number): boolean => intent.grants.has(id) || lineup.withId(id)?.key !== FREE_KEY;
  const listedGrants = BitSet.of(goods.channels.map(({ id }) => id).filter(isGrantable));
  const grants = intent.grants.union(listedGrants);
  const packageIds = BitSet.of([...intent.packageIds, ...goods.packageIds]).toArray();
  const labels = (["name", "account"] as const).filter((field) => details[field] !== undefined);
  const fields: Field[] = [...labels, ...givenSettings(details)];
  const namedPackages = exact ? packageIds : goods.packageIds;
  return {
    after: {
      ...intent,
      ...altered,
      ...Object.fromEntries(labels.map((field) => [field, details[field] === "" ? null : details[field]])),
      grants: exact ? listedGrants : grants,
      packageIds: exact ? BitSet.of(goods.packageIds).toArray() : packageIds,
    },
    scope: scopeOf({
      fields,
      grants: exact ? grants : listedGrants,
      packageIds: namedPackages,
      channels: lineup.channelsIn(namedPackages),
    }),
  };
}
