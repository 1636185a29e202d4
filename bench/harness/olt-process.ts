// The reference OLTs, in a process apart from Lineup, its peers and the stopwatch.
import { startAgent, type Agent } from "@/lib/agent/start-agent";
import type { Switches } from "@/lib/agent/switches";
import type { Traffic } from "@/lib/agent/request-log";
import { BitSet } from "@/lib/mib/bit-set";
import { PORTS, standardPopulation } from "./standard-olt";

const population = standardPopulation();
const agents = new Map<number, Agent>();

function at(port: number): Agent {
  const agent = agents.get(port);
  if (!agent) throw new RangeError(`No reference OLT listens on port ${port}.`);
  return agent;
}

const commands = {
  async start(): Promise<number> {
    const agent = await startAgent({ ...population, requestLogLimit: 0 });
    agents.set(agent.port, agent);
    return agent.port;
  },
  setSwitches: (port: number, switches: Partial<Switches>): void => at(port).setSwitches(switches),
  traffic: (port: number): Traffic => at(port).traffic,
  /** How many customers hold all of these keys. */
  holders(port: number, keys: number[]): number {
    const wanted = BitSet.of(keys);
    return at(port)
      .customers.all()
      .filter((row) => wanted.minus(row.keys).isEmpty).length;
  },
  links: (port: number): number => at(port).timedLinks.all().length,
  /** Behind Lineup's back, and from one customer in `every`. */
  revoke(port: number, keys: number[], every: number): void {
    for (const customer of PORTS.filter((_, n) => n % every === 0)) at(port).revoke(customer, ...keys);
  },
};
export type OltCommands = typeof commands;

process.on("message", ([name, args]: [keyof OltCommands, never[]]) => {
  const runners: Record<typeof name, (...given: never[]) => unknown> = commands;
  void Promise.resolve(runners[name](...args)).then((result) => process.send?.({ result }));
});
process.on("disconnect", () => process.exit());
