import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";

/** Listens for a moment, and gives the port it got. Fails as a server on that address would. */
export async function tryListening(host: string, port: number): Promise<number> {
  const server = createServer((socket) => socket.destroy()).listen({ host, port });
  await once(server, "listening");
  const address = server.address() as AddressInfo;
  await once(server.close(), "close");
  return address.port;
}

export function freePort(): Promise<number> {
  return tryListening("127.0.0.1", 0);
}
