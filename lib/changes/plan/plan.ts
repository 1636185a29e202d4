import type { Database } from "@/lib/db/client";
import type { Olt, Prisma } from "@/lib/db/generated/client";
import type { ChannelLineup } from "@/lib/entitlements/channel-lineup";
import { loadLineup } from "@/lib/entitlements/load-lineups";
import type { CustomerIntent } from "@/lib/entitlements/wanted";
import { featuresOf } from "@/lib/inventory/connection";
import type { Features } from "@/lib/mib/channel-change";
import type { CustomerIndex } from "@/lib/mib/row-index";
import type { ChannelSettings } from "@/lib/olt/rows";
import type { SystemStep } from "@/lib/system/change/system-write";
import type { Refusal } from "../causes";
import type { Scope } from "../scope";

export interface PlanContext {
  tx: Database;
  /** False for a preview, which locks no rows. */
  willRecord: boolean;
  /** Set when a scheduled change starts: nobody is there to correct a list that has gone stale. */
  isUnattended?: boolean;
}

/** What a request would do. Making one writes nothing. */
export interface Plan {
  /** The request in words, given who it reaches: "Ada Example" or "20 customers". */
  summarise: (reached: string) => string;
  /** What it alters besides rows of OLTs. `apply` runs before the parts are made, and only for real. */
  catalog?: { before: Prisma.InputJsonObject; after: Prisma.InputJsonObject; apply: () => Promise<void> };
  /** The audit entry's before and after, where neither the catalogue nor a row's intent gives them. */
  audit?: { before: Prisma.InputJsonObject; after: Prisma.InputJsonObject };
  /** The name that the request must give as `confirm`. */
  confirm?: string;
  /** One for each OLT, made as it is needed so that a fleet never has to fit in memory. */
  parts: AsyncIterable<PlanPart> | Iterable<PlanPart>;
}

export interface OltFacts {
  olt: Olt;
  lineup: ChannelLineup;
  features: Features;
}

export interface PlanPart extends OltFacts {
  channels?: ChannelStep[];
  customers?: CustomerStep[];
  /** Never beside the other two. */
  system?: SystemStep[];
}

interface Step<Intent> {
  /** Null before a row is added, and after it is removed. */
  before: Intent | null;
  after: Intent | null;
  scope: Scope;
  /** Why this row cannot be changed. Its intent then stays as it was. */
  refusal?: Refusal;
  /** What the operator might not expect. */
  notes?: string[];
}

export interface CustomerStep extends Step<CustomerIntent>, CustomerIndex {
  /** Null for a new customer. */
  customerId: number | null;
}

export interface ChannelStep extends Step<ChannelSettings> {
  address: string;
}

export async function loadOltFacts(tx: Database, olt: Olt): Promise<OltFacts> {
  return { olt, lineup: await loadLineup(tx, olt.id), features: featuresOf(olt) };
}
