import { once } from "node:events";
import { createServer, isIPv6, type AddressInfo } from "node:net";
import { LineupError } from "@/lib/errors";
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

export async function checkWebAddress({ host, port }: Address): Promise<void> {
  try {
    await tryListening(host, port);
  } catch (error) {
    throw new LineupError("unavailable", whyNotListening(errorCode(error), { host, port }));
  }
}

function whyNotListening(code: string | undefined, { host, port }: Address): string {
  switch (code) {
    case "EADDRINUSE":
      return `Port ${port} on ${host} is already in use. Stop what uses it, or set PORT to another.`;
    case "EACCES":
      return `This user may not listen on port ${port}. Set PORT to 1024 or above.`;
    default:
      return `Cannot listen on ${host} (${code ?? "no reason given"}). Set LINEUP_HOST to an address of this machine.`;
  }
}

/** Where a browser on this machine finds the console. */
export function webUrl({ host, port }: Address): string {
  const reachable = host === "0.0.0.0" ? "127.0.0.1" : host === "::" ? "::1" : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}
