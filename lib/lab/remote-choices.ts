import { searchCustomers, type CustomerMatch } from "@/lib/customers/search-customers";
import { db } from "@/lib/db/client";
import type { CustomerIndex } from "@/lib/mib/row-index";

export interface RemoteChoices {
  /** The best matches in the whole fleet, or without a search the first few on this OLT. */
  matches: CustomerMatch[];
  customer: CustomerMatch | null;
  channels: { address: string; name: string; premium: boolean }[];
}

const SUGGESTIONS = 6;

/** The names that the remote control offers. The OLT itself knows only indexes and addresses. */
export async function loadRemoteChoices({
  olt,
  q,
  chosen,
}: {
  olt: string;
  q?: string;
  chosen?: CustomerIndex;
}): Promise<RemoteChoices> {
  const onOlt = async (index?: CustomerIndex): Promise<CustomerMatch[]> => {
    const rows = await db().customer.findMany({
      where: { olt: { name: olt }, ...index },
      select: { onu: true, port: true, name: true, account: true },
      orderBy: [{ onu: "asc" }, { port: "asc" }],
      take: SUGGESTIONS,
    });
    return rows.map((row) => ({ ...row, olt, onu: Number(row.onu), port: Number(row.port) }));
  };
  const [matches, [customer = null], channels] = await Promise.all([
    q ? searchCustomers({ q }) : onOlt(),
    chosen ? onOlt(chosen) : [],
    db().channel.findMany({ select: { address: true, name: true, premium: true }, orderBy: { name: "asc" } }),
  ]);
  return { matches, customer, channels };
}
