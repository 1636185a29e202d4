import type { Store } from "@/lib/agent/store/store";
import { encodeValue } from "@/lib/mib/asam/codec";
import { ASAM_OBJECTS, zoneIndex, type AsamName, type AsamRow } from "@/lib/mib/asam/tables";

const MINUTE_MS = 60_000;

/** By the active row for the ISAM's own zone. Dates go before a rule, whose times are standard time. */
export function isSummerTime(tables: Store["isam"], now: number): boolean {
  const { asamDstEnableDisable, timeZoneOffset = 0 } = tables.scalars.get([0])?.cells ?? {};
  if (asamDstEnableDisable !== "enable") return false;
  const zone = [zoneIndex(Number(timeZoneOffset))];
  const dates = tables.dstDates.get(zone)?.cells;
  if (dates?.asamDstDateRowStatus === "active")
    return (
      now >= Date.parse(String(dates.asamDstConfStartDate)) &&
      now < Date.parse(String(dates.asamDstConfEndDate))
    );
  const rule = tables.dstRules.get(zone)?.cells;
  if (rule?.asamDstRecurringRowStatus !== "active") return false;

  const local = now + Number(timeZoneOffset) * MINUTE_MS;
  const year = new Date(local).getUTCFullYear();
  const [start, end] = [edgeOf(rule, "Start", year), edgeOf(rule, "End", year)];
  // In the south, summer spans the new year.
  return start < end ? local >= start && local < end : local >= start || local < end;
}

function edgeOf(rule: AsamRow, edge: "Start" | "End", year: number): number {
  const numberOf = (name: AsamName): number =>
    Number(encodeValue(ASAM_OBJECTS[name].syntax, rule[name] ?? 0).value);
  const month = numberOf(`asamDstConf${edge}Month`);
  const first =
    1 + ((7 + numberOf(`asamDstConf${edge}WeekDay`) - new Date(Date.UTC(year, month)).getUTCDay()) % 7);
  const day = first + 7 * numberOf(`asamDstConf${edge}Week`);
  const daysInMonth = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  return Date.UTC(
    year,
    month,
    day > daysInMonth ? day - 7 : day,
    numberOf(`asamDstConf${edge}Hour`),
    numberOf(`asamDstConf${edge}Minute`),
  );
}
