import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";
import { isIPv6 } from "node:net";

const RECEIVE_BUFFER_BYTES = 1 << 20;

/** Rejects with the system's own error, whose `code` says why. Port 0 takes any free port. */
export async function bindSocket({ host, port }: { host: string; port: number }): Promise<Socket> {
  const socket = createSocket({ type: isIPv6(host) ? "udp6" : "udp4", recvBufferSize: RECEIVE_BUFFER_BYTES });
  try {
    const listening = once(socket, "listening");
    socket.bind(port, host);
    await listening;
  } catch (error) {
    socket.close();
    throw error;
  }
  // Later errors each concern one datagram to a peer that has gone; UDP promises no more.
  return socket.on("error", () => undefined);
}
