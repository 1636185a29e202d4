import type { Problem } from "@/lib/changes/causes";
import { ASAM_OBJECTS } from "@/lib/mib/asam/tables";
import { setAsam, type AsamCell, type AsamReply } from "@/lib/olt/asam";
import { CHECK_ACCESS } from "@/lib/olt/refusal-reason";
import type { ErrorStatus } from "@/lib/snmp/pdu";
import type { SnmpSession } from "@/lib/snmp/session";

export interface OwedSet {
  cells: AsamCell[];
  /** SETs that do the same in smaller steps, for an agent that answers the first with one of `after`. */
  otherwise?: { after: ErrorStatus[]; sets: AsamCell[][] };
}

/** What agents answer to more varbinds than they can take. */
export const TOO_LONG: ErrorStatus[] = ["tooBig", "genErr"];

/** The reply that settles it: the first that is not a plain yes, or else the last. */
export async function sendSet(session: SnmpSession, { cells, otherwise }: OwedSet): Promise<AsamReply> {
  let reply = await setAsam(session, cells);
  if (!reply || !otherwise?.after.includes(reply.status)) return reply;
  // A value that the ISAM will not have would only be refused again, and leave half a row behind.
  const blamed = TOO_LONG.includes(reply.status) ? null : reply.blamed;
  if (blamed && !otherwise.sets[0]?.some(({ name }) => name === blamed)) return reply;
  for (const step of otherwise.sets) {
    reply = await setAsam(session, step);
    if (reply?.status !== "noError") break;
  }
  return reply;
}

/** Why a SET that was answered does not show in the read-back. */
export function problemWith({ status, blamed }: NonNullable<AsamReply>): Problem {
  if (status === "noError")
    return {
      cause: "not-applied",
      detail:
        "The ISAM accepted the write, but reading it back shows no effect. Its hardware may lack the feature.",
    };
  const subject = blamed ? `"${ASAM_OBJECTS[blamed].label}"` : "the change";
  return { cause: "refused", detail: `The ISAM refused ${subject} (${status}). ${adviceOn(status)}` };
}

function adviceOn(status: ErrorStatus): string {
  switch (status) {
    case "noAccess":
    case "authorizationError":
      return CHECK_ACCESS;
    case "readOnly":
    case "notWritable":
    case "noSuchName":
      return `It may be read-only on this model. ${CHECK_ACCESS}`;
    case "wrongValue":
    case "badValue":
    case "inconsistentValue":
      return "This model does not allow the value, or it conflicts with the rest of the configuration.";
    case "resourceUnavailable":
      return "It has no room or resources left.";
    default:
      return "Its log may tell more.";
  }
}
