import type { ErrorStatus, Varbind } from "@/lib/snmp/pdu";
import { createsRow, type ColumnName, type EncodedWrite } from "./encode-writes";

const SUBJECTS: Record<ColumnName, string> = {
  entitlementIndex: "the channel's key",
  networkPortId: "the network port",
  vpi: "the VPI",
  vci: "the VCI",
  channelAdminStatus: "the channel's lock state",
  channelRowStatus: "the channel's row status",
  maxMulticastTraffic: "the bandwidth limit",
  maxMulticastStreams: "the stream limit",
  untimedEntitlements1: "the first entitlement bitmap",
  untimedEntitlements2: "the second entitlement bitmap",
  grantEntitlement: "the grant",
  revokeEntitlement: "the revocation",
  customerAdminStatus: "the customer's lock state",
  customerRowStatus: "the customer's row status",
  timedEntitlementId: "the timed entry's id",
  timedEntitlementChannelId: "the timed entry's channel",
  startTime: "the start time",
  stopTime: "the stop time",
  entitlementRowStatus: "the timed entry",
  custTimedEntitlementId: "the timed link's id",
  custTimedEntitlementRowStatus: "the timed link",
};

const ROWS: Record<EncodedWrite["table"], string> = {
  channels: "channel",
  customers: "customer",
  "timed entries": "timed entry",
};
const CHECK_TIME = "Check the OLT's clock, and the time format in its settings.";

export const CHECK_ACCESS = "Check the write community, or the SNMPv3 user's write access.";

/** The OLT's error in an operator's words. The protocol gives no more than a code, hence the hints. */
export function reasonOf(
  { write, table, cells }: EncodedWrite,
  error: ErrorStatus,
  blamed: Varbind | null,
): string {
  const column = (cells.find((cell) => cell === blamed) ?? (cells.length === 1 ? cells[0] : null))?.column;
  const row = write.kind === "link" ? "timed link" : ROWS[table];
  const creates = createsRow(write);
  const subject = column ? SUBJECTS[column] : creates ? `the new ${row}` : "the change";

  switch (error) {
    case "noAccess":
    case "authorizationError":
    case "readOnly":
      return `The OLT does not let Lineup write. ${CHECK_ACCESS}`;
    case "notWritable":
      return `The OLT treats ${subject} as read-only. ${CHECK_ACCESS}`;
    case "noSuchName":
      return `The OLT ${creates ? "cannot create" : "does not have"} this ${row}, or does not let Lineup write. ${CHECK_ACCESS}`;
    case "noCreation":
    case "inconsistentName":
      return creates
        ? `The OLT cannot create this ${row}: its index is not one that the OLT allows.`
        : `The OLT does not have this ${row}.`;
    case "wrongValue":
    case "badValue":
    case "inconsistentValue":
      return `The OLT refused ${subject}. ${hintFor(column, creates)}`;
    case "wrongType":
    case "wrongLength":
    case "wrongEncoding":
      return `The OLT expects ${subject} in another form. ${isTime(column) ? CHECK_TIME : "Check that the MIB root chosen for it is the right one."}`;
    case "resourceUnavailable":
      return `The OLT has no room or resources left for ${subject}.`;
    case "tooBig":
      return "The request is too large for the OLT, even by itself.";
    case "commitFailed":
      return "The OLT failed while applying the request.";
    case "undoFailed":
      return "The OLT failed while applying the request, and could not take back what it had done.";
    case "genErr":
    case "noError":
      return `The OLT failed on ${subject} without saying why. Its log may tell more.`;
  }
}

function isTime(column: ColumnName | undefined): boolean {
  return column === "startTime" || column === "stopTime";
}

function hintFor(column: ColumnName | undefined, creates: boolean): string {
  if (isTime(column)) return CHECK_TIME;
  if (column === "grantEntitlement" || column === "revokeEntitlement") {
    return "It may not have this channel or this customer, or the channel may be free there.";
  }
  if (column === "maxMulticastTraffic")
    return "It must be a multiple of 10 kbit/s and at most the line rate.";
  if (!column && creates) return "The row may exist already, or lack a value that the OLT needs.";
  return "The value is not allowed, or conflicts with the rest of its configuration.";
}
