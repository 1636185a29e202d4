import type { SnmpSession } from "@/lib/snmp/session";
import type { Dialect } from "./rows";

/** An open session to an OLT, and how that OLT speaks the MIB. */
export interface OltLink {
  session: SnmpSession;
  dialect: Dialect;
}
