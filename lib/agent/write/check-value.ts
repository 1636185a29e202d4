import { hasFeature } from "@/lib/agent/features";
import type { Switches } from "@/lib/agent/switches";
import { KEYS_PER_BITMAP } from "@/lib/mib/bitmap";
import { TRAFFIC_STEP_KBPS } from "@/lib/mib/channel-change";
import { MAX_IF_INDEX, MAX_INTEGER32, nameOf, ROW_STATUS, type Syntax } from "@/lib/mib/object-type";
import { ifIndexFromInteger, isChannelAddress } from "@/lib/mib/row-index";
import { decodeTime } from "@/lib/mib/time";
import { VALUE_TAG, type Value } from "@/lib/snmp/listener/varbind";
import { Refusal, type CellValue } from "./row-edit";

export interface Assignment {
  name: string;
  syntax: Syntax;
  value: Value;
  position: number;
}

/** Refuses a value that the column could never hold, whatever the rest of the OLT looks like. */
export function checkValue(assignment: Assignment, switches: Switches): CellValue {
  const value = checkSyntax(assignment);
  if (!suitsColumn(assignment, value, switches)) throw new Refusal("wrongValue", assignment.position);
  return value;
}

function checkSyntax({ syntax, value, position }: Assignment): CellValue {
  const within = (isValid: boolean, checked: CellValue): CellValue => {
    if (!isValid) throw new Refusal(syntax.type === "octets" ? "wrongLength" : "wrongValue", position);
    return checked;
  };
  if (syntax.type === "integer" && value.type === "integer") {
    const isSignedIfIndex =
      syntax.max === MAX_IF_INDEX && value.value < 0 && value.value >= -MAX_INTEGER32 - 1;
    const number = isSignedIfIndex ? ifIndexFromInteger(value.value) : value.value;
    return within(number >= syntax.min && number <= syntax.max, number);
  }
  if (syntax.type === "enumeration" && value.type === "integer") {
    return within(nameOf(syntax.values, value.value) !== null, value.value);
  }
  if (syntax.type === "octets" && value.type === "octets")
    return within(value.value.length <= syntax.maxLength, value.value);
  if (syntax.type === "ipAddress" && value.type === "ipAddress")
    return within(isChannelAddress(value.value), value.value);

  const rawTag = value.type === "raw" ? value.tag : null;
  if (rawTag === VALUE_TAG.ipAddress && syntax.type === "ipAddress")
    throw new Refusal("wrongLength", position);
  const wantsInteger = syntax.type === "integer" || syntax.type === "enumeration";
  throw new Refusal(rawTag === VALUE_TAG.integer && wantsInteger ? "wrongEncoding" : "wrongType", position);
}

function suitsColumn({ name, syntax }: Assignment, value: CellValue, switches: Switches): boolean {
  if (typeof value === "string") return true;
  if (typeof value !== "number") {
    const isTime = name === "startTime" || name === "stopTime";
    return !isTime || value.length === 0 || decodeTime(value)?.format === switches.timeFormat;
  }
  if (syntax.type === "enumeration" && syntax.values === ROW_STATUS) {
    return value !== ROW_STATUS.notReady && !(value === ROW_STATUS.createAndGo && switches.createAndWaitOnly);
  }
  if (name === "maxMulticastTraffic") return value % TRAFFIC_STEP_KBPS === 0;
  return name !== "entitlementIndex" || value < KEYS_PER_BITMAP || hasFeature(switches, "secondBitmap");
}
