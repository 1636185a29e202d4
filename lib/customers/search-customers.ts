import { db } from "@/lib/db/client";
import type { CustomerView } from "./customer-view";
import { customerWhere } from "./filter";

const MATCHES_SHOWN = 8;
/** Ranking all that match one letter would sort the fleet at every keystroke. */
const MATCHES_RANKED = 200;

export type CustomerMatch = Pick<CustomerView, "olt" | "onu" | "port" | "name" | "account">;

/** The few best matches for a name, an account or a port. An exact account or port comes first. */
export async function searchCustomers({ q }: { q: string }): Promise<CustomerMatch[]> {
  const where = await customerWhere(db(), { q });
  return db().$queryRaw`
    SELECT o.name AS olt, m.onu::float8, m.port::float8, m.name, m.account
    FROM (
      (SELECT id, "oltId", onu, port, name, account FROM "Customer" WHERE account = ${q} LIMIT ${MATCHES_SHOWN})
      UNION
      (SELECT id, "oltId", onu, port, name, account FROM "Customer" c WHERE ${where} LIMIT ${MATCHES_RANKED})
    ) m JOIN "Olt" o ON o.id = m."oltId"
    ORDER BY (lower(m.account) = lower(${q})) IS TRUE DESC, m.port::text = ${q} DESC,
      starts_with(lower(m.name), lower(${q})) IS TRUE DESC, m.name, m.id
    LIMIT ${MATCHES_SHOWN}`;
}
