import type { Device } from "@/lib/agent/device";
import { FREE_KEY } from "@/lib/mib/bitmap";
import type { CHANNEL_COLUMNS } from "@/lib/mib/channel-change";
import type { RowEdit } from "./row-edit";
import { destroys, nextStatus } from "./row-status";

export function writeChannel(edit: RowEdit<keyof typeof CHANNEL_COLUMNS>, { store, switches }: Device): void {
  if (destroys(edit, "channelRowStatus")) {
    store.channels.remove(edit.index);
    return;
  }

  const current = store.channels.get(edit.index);
  const circuit = {
    networkPort: edit.number("networkPortId") ?? current?.networkPort ?? null,
    vpi: edit.number("vpi") ?? current?.vpi ?? null,
    vci: edit.number("vci") ?? current?.vci ?? null,
  };
  const status = nextStatus(current, {
    edit,
    statusColumn: "channelRowStatus",
    adminColumn: "channelAdminStatus",
    isComplete: !Object.values(circuit).includes(null),
  });
  const port = edit.number("networkPortId");
  if (switches.requireKnownPorts && port !== undefined && !store.interfaces.get([port])) {
    throw edit.refusal("inconsistentValue", "networkPortId");
  }
  const key = edit.number("entitlementIndex") ?? current?.key ?? FREE_KEY;
  store.channels.put({ address: edit.index.join("."), key, ...circuit, ...status });
}
