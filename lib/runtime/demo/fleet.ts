import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { startAgent, type Agent } from "@/lib/agent/start-agent";
import { DEFAULT_SWITCHES, type Switches } from "@/lib/agent/switches";
import type { CustomerIndex } from "@/lib/mib/row-index";
import { errorCode } from "@/lib/runtime/error-code";
import type { SnmpCredentials } from "@/lib/snmp/credentials";
import type { Bench } from "./lab-commands";
import { startLabServer } from "./lab-server";
import { keepSaved, loadOlt, type SavedOlt } from "./saved-olt";
import { SITES, type Site } from "./sites";

export interface DemoOlt {
  name: string;
  host: string;
  /** The one it had last time, unless something else has taken that. */
  port: number;
  snmp: SnmpCredentials;
  networkPort: number;
  /** Every customer port in its interface table: 528 or more. */
  ports: CustomerIndex[];
}

export interface DemoFleet {
  olts: DemoOlt[];
  /** Holds the token, so it is a secret. */
  labUrl: string;
  close(): Promise<void>;
}

export interface FleetOptions {
  dataDir: string;
  /** Where the OLTs send their traps. */
  trapTo?: { host: string; port: number };
}

const COMMUNITIES = { readCommunity: "public", writeCommunity: "private" };
const ZAPS_PER_MINUTE = 60;
const START_UP_SECONDS = 20;

/** Starts the demo's reference OLTs as they were left, or with empty tables the first time. */
export async function startDemoFleet({ dataDir, trapTo }: FleetOptions): Promise<DemoFleet> {
  const folder = join(dataDir, "fleet");
  await mkdir(folder, { recursive: true });
  const benches: Bench[] = [];
  const stops: (() => Promise<void>)[] = [];
  const close = async (): Promise<void> => {
    await Promise.all(benches.map(({ agent }) => agent.close()));
    await Promise.all(stops.splice(0).map((stop) => stop()));
  };

  try {
    for (const site of SITES) {
      const file = join(folder, `${site.name}.json`);
      const agent = await startSite(site, await loadOlt(file), trapTo);
      benches.push({ name: site.name, agent, usualSwitches: usualSwitches(site) });
      stops.push(await keepSaved(agent, file));
    }
    const lab = await startLabServer(benches);
    stops.push(lab.close);
    return { olts: benches.map(describe), labUrl: lab.url, close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function startSite(site: Site, saved: SavedOlt | null, trapTo: FleetOptions["trapTo"]): Promise<Agent> {
  const start = (port: number): Promise<Agent> =>
    startAgent({
      ...COMMUNITIES,
      port,
      name: site.name,
      location: site.location,
      layout: site.layout,
      sparePorts: site.portCount,
      switches: { ...usualSwitches(site), ...saved?.switches },
      snapshot: saved?.snapshot,
      isRunning: true,
      seed: SITES.indexOf(site),
      trapTo: trapTo && { ...trapTo, version: "2c", community: trapCommunityOf(site.name) },
      requestLogLimit: 0,
    });
  try {
    return await start(saved?.port ?? 0);
  } catch (error) {
    if (errorCode(error) === "EADDRINUSE") return start(0);
    throw error;
  }
}

function usualSwitches({ root, isIsam = false }: Site): Switches {
  return {
    ...DEFAULT_SWITCHES,
    root,
    isam: isIsam,
    startUpSeconds: START_UP_SECONDS,
    zapsPerMinute: ZAPS_PER_MINUTE,
  };
}

/** All four send from one address, so only the community tells their traps apart. */
function trapCommunityOf(name: string): string {
  return `traps-${name}`;
}

function describe({ name, agent: { host, port, networkPort, ports } }: Bench): DemoOlt {
  const snmp = { version: "2c", ...COMMUNITIES, trapCommunity: trapCommunityOf(name) } as const;
  return { name, host, port, snmp, networkPort, ports: [...ports] };
}
