import { once } from "node:events";
import { createServer, isIPv6, type AddressInfo } from "node:net";
import { LineupError } from "@/lib/errors";
import { bindSocket } from "@/lib/snmp/listener/bind-socket";
import { errorCode } from "./error-code";
import type { Address } from "./settings";

/** Listens for a moment, and gives the port it got. Fails as a server on that address would. */
async function tryListening(host: string, port: number): Promise<number> {
  const server = createServer((socket) => socket.destroy()).listen({ host, port });
  await once(server, "listening");
  const address = server.address() as AddressInfo;
  await once(server.close(), "close");
  return address.port;
}

export function freePort(): Promise<number> {
  return tryListening("127.0.0.1", 0);
}

/** The same for UDP. */
async function tryBinding(address: Address): Promise<Address> {
  const socket = await bindSocket(address);
  const bound = socket.address();
  await once(socket.close(), "close");
  return { host: bound.address, port: bound.port };
}

export async function freeUdpPort(): Promise<number> {
  return (await tryBinding({ host: "127.0.0.1", port: 0 })).port;
}

export async function checkWebAddress({ host, port }: Address): Promise<void> {
  try {
    await tryListening(host, port);
  } catch (error) {
    throw new LineupError("unavailable", whyNotListening(errorCode(error), { host, port }, WEB));
  }
}

/** Gives the address that it could listen on, which with `orFree` has another port if that one is taken. */
export async function checkTrapAddress(address: Address, { orFree = false } = {}): Promise<Address> {
  try {
    return await tryBinding(address);
  } catch (error) {
    if (orFree && errorCode(error) === "EADDRINUSE") return checkTrapAddress({ ...address, port: 0 });
    throw new LineupError("unavailable", whyNotListening(errorCode(error), address, TRAPS));
  }
}

const WEB = { kind: "Port", hostSetting: "LINEUP_HOST", portSetting: "PORT" };
const TRAPS = { kind: "UDP port", hostSetting: "LINEUP_TRAP_HOST", portSetting: "LINEUP_TRAP_PORT" };

function whyNotListening(
  code: string | undefined,
  { host, port }: Address,
  { kind, hostSetting, portSetting }: typeof WEB,
): string {
  switch (code) {
    case "EADDRINUSE":
      return `${kind} ${port} on ${host} is already in use. Stop what uses it, or set ${portSetting} to another.`;
    case "EACCES":
      return `This user may not listen on port ${port}. Set ${portSetting} to 1024 or above.`;
    default:
      return `Cannot listen on ${host} (${code ?? "no reason given"}). Set ${hostSetting} to an address of this machine.`;
  }
}

/** Where a browser on this machine finds the console. */
export function webUrl({ host, port }: Address): string {
  const reachable = host === "0.0.0.0" ? "127.0.0.1" : host === "::" ? "::1" : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}
