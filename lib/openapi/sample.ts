import { SUMMER_IN_EUROPE } from "@/lib/system/summer-in-europe";

const olt = "alder-quay";

/** The values in the reference's examples. The OLT, the customer and the channel are the demo's. */
export const SAMPLE = {
  olt,
  customer: { olt, onu: 1000001, port: 101 },
  account: "AC-410200",
  channel: "239.10.2.1",
  newChannel: "239.10.9.1",
  package: "Weekend",
  start: "2040-05-19T19:00:00Z",
  stop: "2040-05-19T21:00:00Z",
  connection: {
    host: "192.0.2.10",
    port: 161,
    snmp: { version: "2c", readCommunity: "public", writeCommunity: "private" },
  },
  dstRule: SUMMER_IN_EUROPE,
  dstDates: {
    asamDstConfStartDate: "2035-03-25T01:00:00Z",
    asamDstConfEndDate: "2035-10-28T01:00:00Z",
    asamDstDateAdjustment: 60,
  },
  macRange: {
    peripheralMgntMacFilterMacRangeFirst: "00:00:5e:00:53:00",
    peripheralMgntMacFilterMacRangeLast: "00:00:5e:00:53:ff",
  },
};

/** Each parameter of a path, by the segments that end with it. An example in `$CAPITALS` is a shell variable. */
export const PATH_PARAMETERS: Partial<Record<string, { description: string; example: string | number }>> = {
  "olts/{name}": { description: "The OLT's name.", example: olt },
  "packages/{name}": { description: "The package's name.", example: SAMPLE.package },
  "channels/{address}": { description: "The channel's multicast address.", example: SAMPLE.channel },
  "customers/{onu}": { description: "The ONU's ifIndex, or 0.", example: SAMPLE.customer.onu },
  "{onu}/{port}": { description: "The port's ifIndex.", example: SAMPLE.customer.port },
  "changes/{id}": { description: "The change's `id`.", example: "$CHANGE" },
  "ppv-events/{id}": { description: "The event's `id`.", example: "$EVENT" },
  "events/{id}": { description: "The denial's `id`.", example: "$DENIAL" },
  "archives/{id}": { description: "The archive's `id`.", example: "$ARCHIVE" },
  "users/{id}": { description: "The user's `id`.", example: "$USER_ID" },
  "tokens/{id}": { description: "The token's `id`.", example: "$TOKEN_ID" },
  "import-templates/{kind}": { description: "What the file is to hold.", example: "customers" },
  "dst-rules/{zone}": { description: "The time zone, in minutes ahead of UTC.", example: 60 },
  "dst-dates/{zone}": { description: "The time zone, in minutes ahead of UTC.", example: 120 },
  "mac-filters/{filter}": { description: "The filter's number.", example: 1 },
  "support-files/{session}": { description: "The file's `session`.", example: "$SESSION" },
};
