import { ROOTS } from "@/lib/mib/channel-change";
import { INTERFACE_COLUMNS } from "@/lib/mib/standard";
import { WALKED_INTERFACE_COLUMNS } from "@/lib/olt/walk-tables";

export const CHANNEL_TABLE = `${ROOTS.published}.1.1`;
export const CUSTOMER_TABLE = `${ROOTS.published}.1.2`;

export const WALKED_OIDS = [
  CHANNEL_TABLE,
  CUSTOMER_TABLE,
  ...WALKED_INTERFACE_COLUMNS.map((name) => INTERFACE_COLUMNS[name].oid),
];
