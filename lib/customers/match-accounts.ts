import type { CustomerPlace } from "@/lib/changes/selection";
import { counted } from "@/lib/changes/words";
import { db } from "@/lib/db/client";
import { Prisma } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";

const MOST_ACCOUNTS = 100_000;
const CUSTOMERS_NAMED = 10;

type Found = CustomerPlace & { name: string | null; account: string };

export interface AccountMatch {
  /** How many accounts were given. */
  accounts: number;
  customers: CustomerPlace[];
  /** The first few, so that the operator can see that the list is the one meant. */
  examples: Found[];
  unmatched: string[];
  /** Accounts that several customers have. All of those are among `customers`. */
  shared: string[];
}

/** Letter case counts only where an account matches somebody as it is written. */
export async function matchAccounts({ accounts }: { accounts: string[] }): Promise<AccountMatch> {
  if (accounts.length > MOST_ACCOUNTS) {
    throw new LineupError(
      "too-large",
      `These are ${counted(accounts.length, "account")}. Give at most ${counted(MOST_ACCOUNTS, "account")} at a time, or choose by filter.`,
    );
  }
  const exact = await find(accounts, Prisma.sql`c.account = given.account`);
  const loose = await find(
    accounts.filter((account) => !exact.has(account)),
    Prisma.sql`lower(c.account) = lower(given.account)`,
  );
  const foundFor = (account: string): Found[] => exact.get(account) ?? loose.get(account) ?? [];
  const distinct = new Map(
    accounts.flatMap(foundFor).map((one) => [`${one.olt} ${one.onu} ${one.port}`, one]),
  );
  const found = [...distinct.values()];
  return {
    accounts: accounts.length,
    customers: found.map(({ olt, onu, port }) => ({ olt, onu, port })),
    examples: found.slice(0, CUSTOMERS_NAMED),
    unmatched: accounts.filter((account) => foundFor(account).length === 0),
    shared: accounts.filter((account) => foundFor(account).length > 1),
  };
}

async function find(accounts: string[], matches: Prisma.Sql): Promise<Map<string, Found[]>> {
  const found = new Map<string, Found[]>();
  if (accounts.length === 0) return found;
  const rows = await db().$queryRaw<(Found & { given: string })[]>`
    SELECT given.account AS given, o.name AS olt, c.onu::float8, c.port::float8, c.name, c.account
    FROM unnest(${accounts}::text[]) AS given(account) JOIN "Customer" c ON ${matches} JOIN "Olt" o ON o.id = c."oltId"
    ORDER BY c.id`;
  for (const { given, ...customer } of rows) {
    const others = found.get(given);
    if (others) others.push(customer);
    else found.set(given, [customer]);
  }
  return found;
}
