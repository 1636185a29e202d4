import { onTestFinished } from "vitest";
import { startAgent, type AgentOptions } from "@/lib/agent/start-agent";
import type { OltLink } from "@/lib/olt/link";
import type { SessionOptions } from "@/lib/snmp/session";
import { connect } from "./test-session";

/** A reference OLT for one test, and a link that speaks its dialect without having probed. */
export async function linkToAgent(options: AgentOptions = {}, sessionOptions: Partial<SessionOptions> = {}) {
  const agent = await startAgent(options);
  onTestFinished(agent.close);
  const { root, bitOrder, timeFormat, ...switches } = agent.switches;
  const { bandwidthLimits, conditionalAccess, customerAdminStatus, customerRowStatus } = switches;
  const features = {
    bandwidthLimits,
    conditionalAccess,
    secondBitmap: conditionalAccess && switches.secondBitmap,
    timedEntitlements: conditionalAccess && switches.timedEntitlements,
    customerAdminStatus,
    customerRowStatus,
  };
  const session = connect(agent, sessionOptions);
  const link: OltLink = { session, dialect: { root, features, bitOrder, timeFormat } };
  return { agent, session, link };
}
