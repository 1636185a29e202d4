import { onTestFinished } from "vitest";
import { startAgent, type Agent, type AgentOptions } from "@/lib/agent/start-agent";

/**
 * With LINEUP_MEASURE set, OLTs keep the default settling time and each wait is printed. Otherwise that
 * time is short, because every fault would spend it.
 */
const IS_MEASURING = Boolean(process.env.LINEUP_MEASURE);

/** Starts a reference OLT, and gives what `POST /olts` needs to add it. A request may be held for a minute. */
export async function startPatientOlt(name: string, options: AgentOptions) {
  const agent = await startAgent({ requestLogLimit: 1000, ...options });
  onTestFinished(() => agent.close());
  const snmp = { version: "2c", readCommunity: "public", writeCommunity: "private", trapCommunity: name };
  const settings = { timeoutMs: 60_000, ...(!IS_MEASURING && { settleMs: 500 }) };
  return { agent, details: { name, host: agent.host, port: agent.port, snmp, settings } };
}

export async function measured<Result>(what: string, work: () => Promise<Result>) {
  const began = performance.now();
  const result = await work();
  if (IS_MEASURING) console.log(`${what}: ${((performance.now() - began) / 1000).toFixed(1)} s`);
  return result;
}

/**
 * Lets the OLT carry out SETs of this many varbinds, and then keeps the replies back. The writer is then
 * stuck in the middle of its change, with writes applied that it knows nothing of.
 */
export function stallAfter(agent: Agent, varbinds: number) {
  let seen = 0;
  let [arrive, release] = [() => {}, () => {}];
  const reached = new Promise<void>((resolve) => (arrive = resolve));
  const released = new Promise<void>((resolve) => (release = resolve));
  const remove = agent.afterRequest(({ type, oids }) => {
    if (type !== "set" || (seen += oids.length) < varbinds) return undefined;
    arrive();
    return released;
  });
  return {
    reached,
    resume() {
      remove();
      release();
    },
  };
}

export function holdersOf(agent: Agent, key: number) {
  return agent.customers.all().filter(({ keys }) => keys.has(key)).length;
}
