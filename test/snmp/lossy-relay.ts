import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { seededRandom } from "@/lib/agent/random";

const MISHAPS = ["lost", "duplicated", "late"] as const;

/** Passes UDP to a port on loopback and back. Each mishap befalls `share` of the datagrams, each way. */
export async function startLossyRelay(options: {
  to: number;

  share: number;
  lateMs: number;
  seed: number;
}) {
  const { to, share, lateMs, seed } = options;
  const random = seededRandom(seed);
  const counts = { lost: 0, duplicated: 0, late: 0, all: 0 };
  const timers: NodeJS.Timeout[] = [];
  const front = createSocket("udp4").bind(0, "127.0.0.1");
  const backs = new Map<number, Socket>();

  function pass(socket: Socket, datagram: Buffer, port: number) {
    const send = () => socket.send(datagram, port, "127.0.0.1");
    const mishap = MISHAPS[Math.floor(random() / share)];
    counts.all++;
    if (mishap) counts[mishap]++;
    if (mishap === "late") timers.push(setTimeout(send, lateMs));
    else if (mishap !== "lost") send();
    if (mishap === "duplicated") send();
  }

  function backFor(client: number) {
    const back = createSocket("udp4").bind(0, "127.0.0.1");
    backs.set(client, back);
    return back.on("message", (reply) => pass(front, reply, client));
  }

  front.on("message", (request, { port }) => pass(backs.get(port) ?? backFor(port), request, to));
  await once(front, "listening");
  onTestFinished(() => {
    timers.forEach(clearTimeout);
    for (const socket of [front, ...backs.values()]) socket.close();
  });
  return { port: front.address().port, counts };
}
