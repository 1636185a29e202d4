import { createSocket } from "node:dgram";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { CA_FAILED_NOTIFICATION, oidOf, SCALARS } from "@/lib/mib/channel-change";
import { encodeTrap } from "@/lib/snmp/listener/notifier";
import { PORTS } from "./standard-olt";

export interface TrapSink {
  port: number;
  /** How many traps it has stored since it started. */
  count: () => Promise<number>;
}

const ENGINE = { id: Buffer.alloc(0), boots: 0, time: 0 };

const DENIALS = PORTS.map(({ onu, port }) =>
  encodeTrap(
    {
      oid: oidOf("published", CA_FAILED_NOTIFICATION),
      uptimeTicks: 1000,
      engine: ENGINE,
      integers: {
        [oidOf("published", SCALARS.rejectedOnuId, "0")]: onu,
        [oidOf("published", SCALARS.rejectedCustomerPortId, "0")]: port,
      },
    },
    { host: "127.0.0.1", port: 0, version: "2c", community: "public" },
    "127.0.0.1",
  ),
);

/** Sends denials for each of the standard OLT's customers in turn, evenly paced, and gives the rate that it kept. */
export async function sendDenials(
  port: number,
  storm: { perSecond: number; seconds: number },
): Promise<number> {
  const total = storm.perSecond * storm.seconds;
  const socket = createSocket("udp4");
  socket.connect(port, "127.0.0.1");
  await once(socket, "connect");
  const start = performance.now();
  for (let sent = 0; sent < total;) {
    await sleep(1);
    const due = Math.min(total, ((performance.now() - start) * storm.perSecond) / 1000);
    for (; sent < due; sent++) socket.send(DENIALS[sent % DENIALS.length] ?? "");
  }
  const rate = total / ((performance.now() - start) / 1000);
  await once(socket.close(), "close");
  return rate;
}
