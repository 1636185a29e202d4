import { describePlace, type CustomerPlace } from "@/lib/changes/selection";
import { db } from "@/lib/db/client";
import { Fault, quote } from "./cell-values";
import { groupBy } from "./names";

type Holder = CustomerPlace & { account: string };

export interface Accounts {
  /** The one customer with this account. Any parts of a place narrow the search. */
  find: (account: string, within: Partial<CustomerPlace>) => CustomerPlace | Fault;
  /** Whether this is the account of the customer there, less its leading zeros. */
  lostZeros: (account: string, place: CustomerPlace) => Fault | undefined;
}

/** Loads the customers whose accounts equal these, but for letter case and leading zeros. */
export async function loadAccounts(accounts: string[]): Promise<Accounts> {
  const holders =
    accounts.length === 0
      ? []
      : await db().$queryRaw<Holder[]>`
    SELECT o.name AS olt, c.onu::float8, c.port::float8, c.account
    FROM "Customer" c JOIN "Olt" o ON o.id = c."oltId"
    WHERE ltrim(lower(c.account), '0') IN (SELECT ltrim(lower(given), '0') FROM unnest(${accounts}::text[]) AS given)
    ORDER BY c.id`;
  const byAccount = groupBy(holders, ({ account }) => account);
  const byFoldedAccount = groupBy(holders, ({ account }) => account.toLowerCase());
  const padded = holders.filter(({ account }) => /^0\d+$/.test(account));
  const paddedByNumber = groupBy(padded, ({ account }) => String(BigInt(account)));
  const paddedByPlace = new Map(padded.map((holder) => [describePlace(holder), holder.account]));

  return {
    find(account, within) {
      const isWithin = (holder: Holder): boolean =>
        (["olt", "onu", "port"] as const).every((part) => (within[part] ?? holder[part]) === holder[part]);
      const all = byAccount.get(account) ?? byFoldedAccount.get(account.toLowerCase()) ?? [];
      const fitting = all.filter(isWithin);
      const [first, second] = fitting;
      if (first && !second) return { olt: first.olt, onu: first.onu, port: first.port };
      if (first) {
        const some = fitting.slice(0, 3).map(describePlace).join(", ");
        return new Fault(
          `${fitting.length} customers have the account ${quote(account)} (${some}). Give olt, onu and port.`,
        );
      }
      if (all[0])
        return new Fault(
          `The account ${quote(account)} is at ${describePlace(all[0])}, not where the row says.`,
        );
      const [similar] = paddedByNumber.get(account) ?? [];
      if (similar) return zerosFault(account, similar.account);
      return new Fault(`No customer has the account ${quote(account)}. To add one, give olt, onu and port.`);
    },
    lostZeros(account, place) {
      const stored = paddedByPlace.get(describePlace(place));
      return stored && String(BigInt(stored)) === account ? zerosFault(account, stored) : undefined;
    },
  };
}

function zerosFault(account: string, stored: string): Fault {
  return new Fault(
    `${quote(account)} looks like the account ${quote(stored)} after a spreadsheet dropped its zeros. Format the column as text.`,
  );
}
