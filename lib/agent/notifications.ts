import { CA_FAILED_NOTIFICATION, oidOf, SCALARS } from "@/lib/mib/channel-change";
import { ifIndexToInteger } from "@/lib/mib/row-index";
import { COLD_START, type Notifier } from "@/lib/snmp/listener/notifier";
import type { Device } from "./device";

/** Sends `channelChangeCAFailed` for each denial that the device reports, and `coldStart` after a restart. */
export function sendNotifications(device: Device, notifier: Notifier): void {
  const send = (oid: string, integers: Record<string, number> = {}): void => {
    if (!device.switches.silent)
      notifier.send({ oid, integers, uptimeTicks: device.uptimeTicks, engine: device.engine });
  };
  device.on("restart", () => send(COLD_START));
  device.on("denial", ({ onu, port }) => {
    const { root } = device.switches;
    send(oidOf(root, CA_FAILED_NOTIFICATION), {
      [oidOf(root, SCALARS.rejectedOnuId, "0")]: ifIndexToInteger(onu),
      [oidOf(root, SCALARS.rejectedCustomerPortId, "0")]: ifIndexToInteger(port),
    });
  });
}
