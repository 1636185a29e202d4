import type { Root } from "@/lib/mib/channel-change";
import { bindSocket } from "@/lib/snmp/listener/bind-socket";
import type { GateUser } from "@/lib/snmp/listener/gate";
import { openNotifier, type TrapTarget } from "@/lib/snmp/listener/notifier";
import { Agent } from "./agent";
import { Audience } from "./audience";
import { Device } from "./device";
import { sendNotifications } from "./notifications";
import { populate, type Population } from "./populate";
import { seededRandom } from "./random";
import { RequestLog } from "./request-log";
import { Responder } from "./responder";
import { restoreSnapshot, type Snapshot } from "./store/snapshot";
import type { Switches } from "./switches";

export type { Agent };

export interface AgentOptions extends Population {
  /** An IPv4 or IPv6 address; 127.0.0.1 by default. */
  host?: string;
  /** 0, the default, takes any free port. */
  port?: number;
  /** `public` and `private` by default; null for none. */
  readCommunity?: string | null;
  writeCommunity?: string | null;
  users?: GateUser[];
  /** Where notifications go. Without it none are sent. */
  trapTo?: TrapTarget;
  name?: string;
  location?: string;
  /** Short for the switch of that name. */
  root?: Root;
  switches?: Partial<Switches>;
  /** Replaces whatever channels, customers and timed rows the other options give. */
  snapshot?: Snapshot;
  /** An ISAM skips its first start-up, as if it had been running all along. */
  isRunning?: boolean;
  /** Behind generated keys, network faults and simulated viewers. */
  seed?: number;
  /** The clock for uptime, timed entries and SNMPv3, in milliseconds since 1970. */
  now?: () => number;
  /** How many requests `agent.requests` keeps. */
  requestLogLimit?: number;
}

const HEARTBEAT_MS = 250;

/** Starts a reference OLT on UDP. If it cannot listen, rejects with the system's error. */
export async function startAgent(options: AgentOptions = {}): Promise<Agent> {
  const {
    host = "127.0.0.1",
    port = 0,
    readCommunity = "public",
    writeCommunity = "private",
    users = [],
  } = options;
  const { name = "reference-olt", location = "", seed = 1, now = () => Date.now(), root, snapshot } = options;

  const device = new Device({ name, location, now, engineBoots: (snapshot?.engineBoots ?? 0) + 1 });
  device.setSwitches({ ...(root && { root }), ...options.switches });
  const ports = populate(device, options, seed);
  if (snapshot) restoreSnapshot(device, snapshot);
  if (!options.isRunning) device.isam.startUp();

  const log = new RequestLog(options.requestLogLimit ?? 20_000);
  const access = { readCommunity, writeCommunity, users };
  const responder = new Responder({ device, access, log, random: seededRandom(seed) });
  device.on("restart", () => responder.abandonAll());

  const socket = await bindSocket({ host, port });
  const notifier = options.trapTo && openNotifier(options.trapTo, socket.address().address);
  if (notifier) sendNotifications(device, notifier);
  socket.on("message", (datagram, sender) => {
    // A datagram can claim source port 0, to which nothing can be sent.
    if (sender.port > 0)
      void responder.receive(datagram, (reply) => socket.send(reply, sender.port, sender.address));
  });

  const audience = new Audience(device, seededRandom(seed + 1));
  const heartbeat = setInterval(() => {
    const { restartEverySeconds } = device.switches;
    if (restartEverySeconds > 0 && device.runningMs >= restartEverySeconds * 1000) device.restart();
    audience.live(HEARTBEAT_MS);
    device.settle();
  }, HEARTBEAT_MS);

  let closing: Promise<void> | undefined;
  const close = (): Promise<void> =>
    (closing ??= new Promise((resolve) => {
      clearInterval(heartbeat);
      responder.abandonAll();
      notifier?.close();
      socket.close(resolve);
    }));
  return new Agent({ device, log, host, port: socket.address().port, ports, close });
}
