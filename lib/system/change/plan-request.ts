import type { Plan } from "@/lib/changes/plan/plan";
import type { SystemRequest } from "@/lib/changes/requests/system-requests";
import { counted, listed } from "@/lib/changes/words";
import type { Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import { findOlt } from "@/lib/inventory/find-olt";
import { NO_MAC } from "@/lib/mib/asam/node-settings";
import { SETTING_GROUPS } from "@/lib/mib/asam/scalars";
import { maskOf, statusBitsOf } from "@/lib/mib/asam/status";
import {
  ASAM_OBJECTS,
  cellsOf,
  editableIn,
  pickCells,
  rowsOf,
  zoneIndex,
  type AsamData,
  type AsamName,
  type AsamRow,
} from "@/lib/mib/asam/tables";
import { abilitiesOf, descriptionOf, whyNoSupportFiles } from "../abilities";
import { describeAsamValue, slotName, zoneName } from "../words";
import { planSystem, type Ask, type Wish } from "./plan-system";

type Request<Action> = SystemRequest & { action: Action };

export async function planSystemRequest(tx: Database, request: SystemRequest): Promise<Plan> {
  const olt = await findOlt(tx, request.olt);
  return planSystem(tx, olt, (data) => {
    const { summary, asks } = wishOf(request, olt, data);
    return { summary: `${summary} on ${olt.name}`, asks };
  });
}

function wishOf(request: SystemRequest, olt: Olt, data: AsamData): Wish {
  const one = (verb: string, subject: string, write: Ask["write"]): Wish => ({
    summary: `${verb} ${subject.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}`,
    asks: [{ subject, write }],
  });
  switch (request.action) {
    case "set-system":
      return wishForSettings(request.values);
    case "put-dst-rule":
    case "put-dst-dates":
    case "remove-dst-rule":
    case "remove-dst-dates": {
      if (!abilitiesOf(data).daylightSaving)
        throw new LineupError("conflict", `${olt.name} has no daylight-saving tables.`);
      const isRule = request.action.endsWith("rule");
      const row = { table: isRule ? "dstRules" : "dstDates", index: zoneIndex(request.zone) } as const;
      const subject = `Daylight-saving ${isRule ? "rule" : "dates"} for ${zoneName(request.zone)}`;
      return "values" in request
        ? one("Set the", subject, { kind: "put", ...row, values: request.values })
        : one("Delete the", subject, { kind: "remove", ...row });
    }
    case "put-mac-filter":
    case "remove-mac-filter": {
      const values =
        "values" in request
          ? request.values
          : Object.fromEntries(editableIn("macFilters").map((name) => [name, NO_MAC]));
      return one("values" in request ? "Set" : "Empty", `MAC filter ${request.filter}`, {
        kind: "put",
        table: "macFilters",
        index: request.filter,
        values,
      });
    }
    case "monitor-cpu":
      return wishForMonitors(request, olt, data);
    case "clear-status": {
      const bits = request.bits ?? statusBitsOf(Number(olt.statusBitmap)).map(({ bit }) => bit);
      if (bits.length === 0)
        throw new LineupError("conflict", `${olt.name} reports nothing that could be cleared.`);
      const mask = maskOf(bits);
      const names = statusBitsOf(mask).map(({ label }) => ({ name: `"${label}"` }));
      return {
        summary: `Clear ${listed(names)}`,
        asks: [{ subject: "Status", write: { kind: "clear-status", mask } }],
      };
    }
    case "generate-support-file": {
      const { slot, file } = request;
      const obstacle = whyNoSupportFiles(data);
      if (obstacle) throw new LineupError("conflict", obstacle);
      return one("Generate a", `Tech-support file for ${slotLabel(slot, olt)}`, {
        kind: "generate",
        slot,
        file,
      });
    }
    case "clear-support-file": {
      const { session } = request;
      const file = data.supportFiles?.[session]?.asamTechSupportSessionFile;
      if (file === undefined)
        throw new LineupError(
          "not-found",
          `${olt.name} has no tech-support file with the session ${session}.`,
        );
      return one("Clear the", `Tech-support file ${file}`, {
        kind: "clear-file",
        session,
        file: String(file),
      });
    }
    case "purge-support-files":
      if (!abilitiesOf(data).supportFiles)
        throw new LineupError("conflict", `${olt.name} has no tech-support files.`);
      return one("Purge all", "Tech-support files", { kind: "purge" });
  }
}

function wishForSettings(values: AsamRow): Wish {
  const asks = Object.values(SETTING_GROUPS).flatMap(({ title, objects }): Ask[] => {
    const ofGroup = pickCells(values, Object.keys(objects) as AsamName[]);
    return cellsOf(ofGroup).length > 0
      ? [{ subject: title, write: { kind: "put", table: "scalars", index: 0, values: ofGroup } }]
      : [];
  });
  const cells = asks.flatMap(({ write }) => ("values" in write ? cellsOf(write.values) : []));
  const names = cells.map(([name, value]) => ({
    name:
      cells.length === 1
        ? `${ASAM_OBJECTS[name].label} to ${describeAsamValue(name, value)}`
        : ASAM_OBJECTS[name].label,
  }));
  return { summary: `Set ${listed(names)}`, asks };
}

function wishForMonitors(
  { slots: named, running }: Request<"monitor-cpu">,
  olt: Olt,
  { cpu }: AsamData,
): Wish {
  const withBoards = rowsOf(cpu).filter(
    ([, { operateStatus = "not-operational" }]) => operateStatus !== "not-operational",
  );
  const slots = [...new Set(named ?? withBoards.map(([slot]) => slot))];
  const [first] = slots;
  if (first === undefined) throw new LineupError("conflict", `${olt.name} has no CPU monitor.`);
  return {
    summary: `${running ? "Start" : "Stop"} the CPU monitor of ${slots.length > 1 ? counted(slots.length, "slot") : slotLabel(first, olt)}`,
    asks: slots.map((slot) => ({ subject: slotLabel(slot, olt), write: { kind: "monitor", slot, running } })),
  };
}

function slotLabel(slot: number, olt: Olt): string {
  return `${slotName(slot, descriptionOf(olt))} (${slot})`;
}
