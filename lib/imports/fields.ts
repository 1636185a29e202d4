export const IMPORT_KINDS = ["customers", "channels"] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

interface FieldSpec {
  label: string;
  /** Other headings that mean it. Those that could mean something else, such as "status", are left out. */
  synonyms: string[];
}

const ADMIN_STATE = { label: "Lock state", synonyms: ["admin status"] };
const OLT = { label: "OLT", synonyms: ["olt name", "olts"] };

/** By the heading that an export gives each, and in its order. */
export const FIELDS = {
  customers: {
    olt: OLT,
    onu: { label: "ONU", synonyms: ["onu id", "ont", "ont id"] },
    port: { label: "Port", synonyms: ["port id", "ifindex", "customer port"] },
    name: {
      label: "Name",
      synonyms: ["customer", "customer name", "full name", "subscriber", "subscriber name"],
    },
    account: {
      label: "Account",
      synonyms: [
        "account number",
        "account no",
        "account id",
        "acct",
        "customer id",
        "customer number",
        "subscriber id",
      ],
    },
    channels: { label: "Channels", synonyms: ["channel", "channel list", "entitlements"] },
    packages: { label: "Packages", synonyms: ["package", "bundle", "bundles"] },
    maxKbps: { label: "Bandwidth (kbit/s)", synonyms: ["kbps", "bandwidth kbps", "max multicast traffic"] },
    maxStreams: { label: "Streams", synonyms: ["max multicast streams"] },
    adminState: ADMIN_STATE,
  },
  channels: {
    address: {
      label: "Address",
      synonyms: [
        "multicast",
        "multicast address",
        "multicast ip",
        "group address",
        "ip",
        "ip address",
        "url",
      ],
    },
    name: { label: "Name", synonyms: ["channel", "channel name", "title"] },
    number: { label: "Number", synonyms: ["channel number", "channel no", "no", "lcn"] },
    premium: { label: "Premium or free", synonyms: ["kind", "paid"] },
    olt: OLT,
    key: { label: "Key", synonyms: ["entitlement index"] },
    networkPort: { label: "Network port", synonyms: ["network port id", "uplink"] },
    vpi: { label: "VPI", synonyms: [] },
    vci: { label: "VCI", synonyms: [] },
    adminState: ADMIN_STATE,
  },
} satisfies Record<ImportKind, Record<string, FieldSpec>>;

export type Field = { [Kind in ImportKind]: keyof (typeof FIELDS)[Kind] }[ImportKind];

export function fieldsOf(kind: ImportKind): (FieldSpec & { field: Field })[] {
  return Object.entries<FieldSpec>(FIELDS[kind]).map(([field, spec]) => ({ field: field as Field, ...spec }));
}

/** Without case, spaces and punctuation. */
export function foldHeading(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function fieldsByHeading(kind: ImportKind): Map<string, Field> {
  return new Map(
    fieldsOf(kind).flatMap(({ field, label, synonyms }) =>
      [field, label, ...synonyms].map((heading) => [foldHeading(heading), field] as const),
    ),
  );
}
