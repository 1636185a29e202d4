import { db } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { findOlt } from "@/lib/inventory/find-olt";
import type { CustomerIndex } from "@/lib/mib/row-index";
import { loadCustomerFacts, type CustomerFacts } from "./customer-facts";
import { viewCustomer, type CustomerView } from "./customer-view";

type Place = CustomerIndex & { olt: string };

/** Also answers for a row that the OLT has and Lineup does not know. */
export async function getCustomer(place: Place): Promise<CustomerView> {
  return viewCustomer(await findCustomerFacts(place), new Date());
}

/** Throws unless Lineup itself has a customer there. */
export async function requireCustomer({ olt, onu, port }: Place): Promise<void> {
  const { id: oltId } = await findOlt(db(), olt);
  if ((await db().customer.count({ where: { oltId, onu, port } })) > 0) return;
  throw new LineupError("not-found", `Lineup has no customer at ONU ${onu}, port ${port} on ${olt}.`);
}

export async function findCustomerFacts({ olt, onu, port }: Place): Promise<CustomerFacts> {
  const { id: oltId } = await findOlt(db(), olt);
  const [facts] = await loadCustomerFacts(db(), [{ oltId, onu, port }]);
  if (!facts) throw new LineupError("not-found", `${olt} has no customer at ONU ${onu}, port ${port}.`);
  return facts;
}
