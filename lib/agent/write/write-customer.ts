import { withBitmap } from "@/lib/agent/bitmap-octets";
import type { Device } from "@/lib/agent/device";
import { linkIndex } from "@/lib/agent/store/store";
import { BitSet } from "@/lib/mib/bit-set";
import type { CUSTOMER_COLUMNS } from "@/lib/mib/channel-change";
import { lineRateOf } from "@/lib/mib/standard";
import type { RowEdit } from "./row-edit";
import { destroys, nextStatus } from "./row-status";

export function writeCustomer(
  edit: RowEdit<keyof typeof CUSTOMER_COLUMNS>,
  { store, switches }: Device,
): void {
  if (destroys(edit, "customerRowStatus")) {
    for (const link of store.timedLinks.under(edit.index)) store.timedLinks.remove(linkIndex(link));
    store.customers.remove(edit.index);
    return;
  }

  const [onu = 0, port = 0] = edit.index;
  const current = store.customers.get(edit.index);
  const line = store.interfaces.get([port]);
  if (!current && !switches.customerRowStatus) throw edit.refusal("noCreation");
  if (!current && !line && switches.requireKnownPorts) throw edit.refusal("inconsistentName");
  const status = nextStatus(current, {
    edit,
    statusColumn: "customerRowStatus",
    adminColumn: "customerAdminStatus",
    isComplete: true,
  });

  const maxKbps = edit.number("maxMulticastTraffic");
  if (maxKbps !== undefined && maxKbps * 1000 > (lineRateOf(line?.speed ?? 0) ?? Infinity)) {
    throw edit.refusal("inconsistentValue", "maxMulticastTraffic");
  }

  let keys = current?.keys ?? BitSet.empty;
  for (const bitmap of [1, 2] as const) {
    const octets = edit.octets(`untimedEntitlements${bitmap}`);
    if (octets) keys = withBitmap(keys, octets, bitmap, switches.bitOrder);
  }
  store.customers.put({
    onu,
    port,
    maxKbps: maxKbps ?? current?.maxKbps ?? 0,
    maxStreams: edit.number("maxMulticastStreams") ?? current?.maxStreams ?? 0,
    keys,
    ...status,
  });

  for (const trigger of ["grantEntitlement", "revokeEntitlement"] as const) {
    const address = edit.address(trigger);
    if (address === undefined) continue;
    const channel = store.channel(address);
    if (!channel) throw edit.refusal("inconsistentValue", trigger);
    if (!switches.ignoreTriggers) store.setKey({ onu, port }, channel.key, trigger === "grantEntitlement");
  }
}
