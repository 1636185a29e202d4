import { isDeepStrictEqual } from "node:util";
import { setImmediate } from "node:timers/promises";
import { listRefusals } from "@/lib/changes/list-refusals";
import type { RequestFor } from "@/lib/changes/request";
import type { CustomerDetails } from "@/lib/changes/requests/customer-requests";
import { maxKbps, maxStreams, wholeNumber } from "@/lib/changes/requests/fields";
import { describePlace, type CustomerPlace } from "@/lib/changes/selection";
import { RANGES } from "@/lib/mib/channel-change";
import { loadAccounts, type Accounts } from "./accounts";
import { Fault, readAccount, readAdminState, readLabel, readList, readNumber } from "./cell-values";
import { groupBy, loadNames, type Names } from "./names";
import type { RowChecker } from "./row-checker";
import type { TableRow } from "./table";

const ROWS_BETWEEN_PAUSES = 5000;
const PLACE = ["olt", "onu", "port"] as const;

const readOnu = readNumber(wholeNumber("An ONU", RANGES.onu));
const readPort = readNumber(wholeNumber("A port's ifIndex", RANGES.ifIndex));
const readKbps = readNumber(maxKbps);
const readStreams = readNumber(maxStreams);

interface Job {
  checker: RowChecker;
  rows: TableRow[];
  exact: boolean;
  /** A workbook does not store the blank cells at a row's end. */
  mayEndEarly: boolean;
}

interface Entry {
  line: number;
  details: CustomerDetails;
}

/** The request that the good rows make. The checker is told of the others. */
export async function checkCustomers(job: Job): Promise<RequestFor<"import-customers">> {
  const { checker, rows, exact } = job;
  const isByPlace = PLACE.every((field) => checker.has(field));
  const given = rows.flatMap((row) => checker.text(row, "account") ?? []);
  const [names, accounts] = await Promise.all([
    loadNames(),
    loadAccounts(isByPlace ? given.filter((account) => /^\d+$/.test(account)) : given),
  ]);

  const entries: Entry[] = [];
  for (const [index, row] of rows.entries()) {
    if (index % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
    if (!checker.fits(row)) continue;
    const identity = (isByPlace ? byPlace : byAccount)(row, { checker, names, accounts });
    const rest = readRest(row, job, names);
    if (identity) entries.push({ line: row.line, details: { ...identity, ...rest } });
  }
  refuseRepeats(entries, checker, isByPlace ? "port" : "account");

  const requestOf = (): RequestFor<"import-customers"> => ({
    action: "import-customers",
    rows: entries.filter((entry) => checker.isGood(entry)).map(({ details }) => details),
    exact,
  });
  const refusals = await listRefusals({ request: requestOf() });
  const byWhere = new Map(
    refusals.flatMap((one) => ("port" in one ? [[describePlace(one), one] as const] : [])),
  );
  for (const entry of entries) {
    const refusal = checker.isGood(entry) && byWhere.get(describePlace(entry.details));
    if (refusal) checker.refuse(entry, refusal.field ?? "olt", refusal.detail);
  }
  return requestOf();
}

type Identify = (
  row: TableRow,
  tools: { checker: RowChecker; names: Names; accounts: Accounts },
) => (CustomerPlace & { account?: string }) | undefined;

const byPlace: Identify = (row, { checker, names, accounts }) => {
  const olt = checker.required(row, "olt", names.readOlt);
  const onu = checker.required(row, "onu", readOnu);
  const port = checker.required(row, "port", readPort);
  const account = checker.optional(row, "account", readAccount);
  if (olt === undefined || onu === undefined || port === undefined) return undefined;
  const fault = account === undefined ? undefined : accounts.lostZeros(account, { olt, onu, port });
  if (fault) checker.refuse(row, "account", fault.detail);
  return { olt, onu, port, account };
};

const byAccount: Identify = (row, { checker, names, accounts }) => {
  const within = {
    olt: checker.optional(row, "olt", names.readOlt),
    onu: checker.optional(row, "onu", readOnu),
    port: checker.optional(row, "port", readPort),
  };
  return checker.required(row, "account", (text) => {
    const account = readAccount(text);
    return account instanceof Fault ? account : accounts.find(account, within);
  });
};

function readRest(
  row: TableRow,
  { checker, exact, mayEndEarly }: Job,
  names: Names,
): Partial<CustomerDetails> {
  const lists = (["channels", "packages"] as const).filter((field) => checker.has(field));
  const cutOff = exact && !mayEndEarly && lists.find((field) => checker.text(row, field) === undefined);
  if (cutOff)
    checker.refuse(
      row,
      cutOff,
      "The row ends before this column. To take everything away, leave the cell blank.",
    );
  const goods = [
    ...(checker.optional(row, "channels", readList(names.readGood)) ?? []),
    ...(checker.optional(row, "packages", readList(names.readPackage)) ?? []),
  ];
  return {
    name: checker.optional(row, "name", readLabel),
    maxKbps: checker.optional(row, "maxKbps", readKbps),
    maxStreams: checker.optional(row, "maxStreams", readStreams),
    adminState: checker.optional(row, "adminState", readAdminState),
    ...(lists.length > 0 && {
      channels: goods.flatMap(({ address }) => address ?? []),
      packages: goods.flatMap(({ name, address }) => (address ? [] : name)),
    }),
  };
}

/** Of rows that disagree none is preferred, so that skipping the bad ones picks no winner. */
function refuseRepeats(entries: Entry[], checker: RowChecker, field: string): void {
  for (const [place, [first, ...others]] of groupBy(entries, ({ details }) => describePlace(details))) {
    if (!first) continue;
    const differing = others.find(({ details }) => !isDeepStrictEqual(details, first.details));
    if (differing) checker.refuse(first, field, `${place} is listed twice, also on line ${differing.line}.`);
    for (const other of others)
      checker.refuse(other, field, `${place} is listed twice, also on line ${first.line}.`);
  }
}
