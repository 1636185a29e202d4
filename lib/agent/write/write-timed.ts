import type { Device } from "@/lib/agent/device";
import { removeEntry, setLinkedKeys } from "@/lib/agent/timer";
import type { TIMED_ENTRY_COLUMNS, TIMED_LINK_COLUMNS } from "@/lib/mib/channel-change";
import { decodeTime } from "@/lib/mib/time";
import type { RowEdit } from "./row-edit";
import { destroys, nextRowState } from "./row-status";

const SETTINGS = ["timedEntitlementChannelId", "startTime", "stopTime"] as const;

export function writeTimedEntry(
  edit: RowEdit<keyof typeof TIMED_ENTRY_COLUMNS>,
  { store, switches }: Device,
): void {
  const [entryId = 0] = edit.index;
  const current = store.timedEntries.get(edit.index);
  const openKey = current?.openKey ?? null;
  if (destroys(edit, "entitlementRowStatus")) {
    if (openKey !== null && switches.unlinkMovesBit) setLinkedKeys(store, entryId, openKey, false);
    removeEntry(store, entryId, switches);
    return;
  }

  const timeOf = (name: "startTime" | "stopTime", kept: Date | null): Date | null => {
    const octets = edit.octets(name);
    return octets ? (decodeTime(octets)?.time ?? null) : kept;
  };
  const address = edit.address("timedEntitlementChannelId") ?? current?.address ?? null;
  const start = timeOf("startTime", current?.start ?? null);
  const stop = timeOf("stopTime", current?.stop ?? null);
  const isComplete = address !== null && start !== null && stop !== null;
  const rowState = nextRowState(current?.rowState, {
    edit,
    statusColumn: "entitlementRowStatus",
    isComplete,
  });

  if ((edit.number("timedEntitlementId") ?? entryId) !== entryId) {
    throw edit.refusal("inconsistentValue", "timedEntitlementId");
  }
  const editsActiveRow =
    current?.rowState === "active" && rowState === "active" && SETTINGS.some((name) => edit.has(name));
  if (editsActiveRow && !switches.editActiveEntries) throw edit.refusal("inconsistentValue", ...SETTINGS);
  if (isComplete && rowState === "active") {
    if (!store.channel(address))
      throw edit.refusal("inconsistentValue", "timedEntitlementChannelId", "entitlementRowStatus");
    if (stop <= start)
      throw edit.refusal("inconsistentValue", "stopTime", "startTime", "entitlementRowStatus");
  }
  store.timedEntries.put({ entryId, address, start, stop, rowState, openKey });
}

export function writeTimedLink(
  edit: RowEdit<keyof typeof TIMED_LINK_COLUMNS>,
  { store, switches }: Device,
): void {
  const [onu = 0, port = 0, entryId = 0] = edit.index;
  const statusColumn = "custTimedEntitlementRowStatus";
  const current = store.timedLinks.get(edit.index);
  const entry = store.timedEntries.get([entryId]);

  if (destroys(edit, statusColumn)) {
    store.timedLinks.remove(edit.index);
  } else {
    const rowState = nextRowState(current?.rowState, { edit, statusColumn, isComplete: true });
    if (!current && !(entry && store.customer({ onu, port })))
      throw edit.refusal("inconsistentName", statusColumn);
    if ((edit.number("custTimedEntitlementId") ?? entryId) !== entryId) {
      throw edit.refusal("inconsistentValue", "custTimedEntitlementId");
    }
    store.timedLinks.put({ onu, port, entryId, rowState });
  }

  const isLinked = store.timedLinks.get(edit.index)?.rowState === "active";
  const movesBit =
    isLinked !== (current?.rowState === "active") && switches[isLinked ? "linkMovesBit" : "unlinkMovesBit"];
  if (movesBit && entry && entry.openKey !== null) store.setKey({ onu, port }, entry.openKey, isLinked);
}
