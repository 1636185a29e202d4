import { ROW_STATUS } from "../object-type";
import { NO_MAC } from "./node-settings";
import {
  ANY_INTEGER,
  enumeration,
  integer,
  IP_ADDRESS,
  MAC,
  readOnly,
  readWrite,
  text,
  UNSIGNED16,
  type AsamSyntax,
} from "./object";

function numberedFrom(first: number, names: string[]): Record<string, number> {
  return Object.fromEntries(names.map((name, position) => [name, first + position]));
}

const GAUGE: AsamSyntax = { type: "gauge" };
const TIMESTAMP: AsamSyntax = { type: "timestamp" };
export const CPU_SAMPLES = 180;

export const CPU = {
  slotId: readOnly("29.1.1.1", integer(1, 65_535), "Slot", "The board's place in the node."),
  startMonitorTime: readOnly("29.1.1.2", TIMESTAMP, "First sample", "When the trace begins."),
  cpuLoadDetail: readOnly(
    "29.1.1.3",
    { type: "octets", size: CPU_SAMPLES },
    "CPU trace",
    "One sample a second, oldest first.",
    { unit: "%" },
  ),
  cpuLoadAverage: readOnly("29.1.1.4", GAUGE, "CPU average", "The mean of the trace.", { unit: "%" }),
  operateStatus: readWrite(
    "29.1.1.5",
    enumeration(
      { start: 1, stop: 2, proceeding: 3, idle: 4, "not-operational": 5 },
      { proceeding: "Running", idle: "Stopped", "not-operational": "No board" },
    ),
    "CPU monitor",
    "Takes start and stop, and reads as one of the other three.",
    { initial: "idle" },
  ),
};

export const MEMORY = {
  totalMemSize: readOnly("29.2.1.1", GAUGE, "Memory", "What the board's software can allocate.", {
    unit: "MB",
  }),
  memAbsoluteUsage: readOnly("29.2.1.2", GAUGE, "Memory in use", "How much of that is taken.", {
    unit: "MB",
  }),
};

export const LICENCES = {
  licenseCounter: readOnly(
    "17.2.1.2",
    ANY_INTEGER,
    "In use",
    "The lines, boards or instances that use the feature.",
  ),
};

const filter = {
  initial: NO_MAC,
  risk: "Equipment on the peripheral port is cut off unless a range holds its address.",
};
export const MAC_FILTER = {
  peripheralMgntMacFilterMacRangeFirst: readWrite(
    "36.1.2",
    MAC,
    "First address",
    "Where the allowed range begins.",
    filter,
  ),
  peripheralMgntMacFilterMacRangeLast: readWrite(
    "36.1.3",
    MAC,
    "Last address",
    "Its first three octets (the OUI) are those of the first address.",
    filter,
  ),
};

const WEEKDAY = enumeration(
  numberedFrom(0, ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"]),
);
const WEEK = enumeration(numberedFrom(0, ["first", "second", "third", "fourth", "last"]));
const MONTH = enumeration(
  numberedFrom(0, [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
  ]),
);
const TRUTH = enumeration({ true: 1, false: 2 }, { true: "Yes", false: "No" });
const SHIFT = ["Shift", "How far the clock goes forward.", { initial: 60, unit: "min" }] as const;
const MATCHES = ["Applies here", "Whether the row is for the ISAM's own time zone."] as const;
const STATUS = [enumeration(ROW_STATUS), "Row status", "Makes and removes the row."] as const;

export const DST_RULE = {
  asamDstConfStartWeek: readWrite("62.1.3", WEEK, "Start week", "Which of the month's weeks.", {
    initial: "first",
  }),
  asamDstConfStartWeekDay: readWrite("62.1.2", WEEKDAY, "Start day", "The day on which summer time begins.", {
    initial: "sunday",
  }),
  asamDstConfStartMonth: readWrite("62.1.4", MONTH, "Start month", "The month in which it begins.", {
    initial: "january",
  }),
  asamDstConfStartHour: readWrite("62.1.5", integer(0, 23), "Start hour", "The hour of that day.", {
    initial: 0,
  }),
  asamDstConfStartMinute: readWrite("62.1.6", integer(0, 59), "Start minute", "The minute of that hour.", {
    initial: 0,
  }),
  asamDstConfEndWeek: readWrite("62.1.8", WEEK, "End week", "Which of the month's weeks.", {
    initial: "first",
  }),
  asamDstConfEndWeekDay: readWrite("62.1.7", WEEKDAY, "End day", "The day on which summer time ends.", {
    initial: "sunday",
  }),
  asamDstConfEndMonth: readWrite("62.1.9", MONTH, "End month", "The month in which it ends.", {
    initial: "january",
  }),
  asamDstConfEndHour: readWrite("62.1.10", integer(0, 23), "End hour", "The hour of that day.", {
    initial: 0,
  }),
  asamDstConfEndMinute: readWrite("62.1.11", integer(0, 59), "End minute", "The minute of that hour.", {
    initial: 0,
  }),
  asamDstRecurringAdjustment: readWrite("62.1.12", integer(0, 60), ...SHIFT),
  asamDstRecurringIsAffectedSrc: readOnly("62.1.13", TRUTH, ...MATCHES),
  asamDstRecurringRowStatus: readWrite("62.1.14", ...STATUS),
};

export const DST_DATES = {
  asamDstConfStartDate: readWrite("63.1.2", { type: "date" }, "Start", "When summer time begins."),
  asamDstConfEndDate: readWrite("63.1.3", { type: "date" }, "End", "When it ends."),
  asamDstDateAdjustment: readWrite("63.1.4", integer(0, 60), ...SHIFT),
  asamDstDateIsAffectedSrc: readOnly("63.1.5", TRUTH, ...MATCHES),
  asamDstDateRowStatus: readWrite("63.1.6", ...STATUS),
};

const FILE_KIND = enumeration(
  { crashLog: 1, boardOnDemand: 2, ifIndexOnDemand: 3 },
  { crashLog: "Crash log", boardOnDemand: "On demand", ifIndexOnDemand: "On demand, for a port" },
);
const FILE_NAME = text(255, { min: 1 });

export const SUPPORT_ACTION = {
  asamTechSupportActionId: readWrite("53.4.1.1", integer(1, 1), "Action row", "Always 1.", { initial: 1 }),
  asamTechSupportActionEvent: readWrite(
    "53.4.1.2",
    enumeration({ generate: 1, clear: 2 }),
    "Action",
    "What to do with the other values of the same SET.",
    { initial: "generate" },
  ),
  asamTechSupportActionSessionId: readWrite(
    "53.4.1.3",
    UNSIGNED16,
    "Session",
    "The file's number. With 0 the ISAM picks one.",
    { initial: 0 },
  ),
  asamTechSupportActionType: readWrite(
    "53.4.1.4",
    FILE_KIND,
    "Kind",
    "Only a board's file can be asked for.",
    { initial: "boardOnDemand" },
  ),
  asamTechSupportActionObject: readWrite("53.4.1.5", ANY_INTEGER, "Slot", "The board to collect from.", {
    initial: 0,
  }),
  asamTechSupportActionServerIP: readWrite(
    "53.4.1.6",
    IP_ADDRESS,
    "Server",
    "Only 0.0.0.0, the ISAM's own disk, is taken.",
    { initial: "0.0.0.0" },
  ),
  asamTechSupportActionFile: readWrite(
    "53.4.1.7",
    FILE_NAME,
    "File name",
    "Up to 13 letters, digits, dots, dashes and underscores.",
    { initial: "ts" },
  ),
};

/** In the order of their numbers, and spelt as the ISAM spells them. */
const FILE_ERRORS = {
  "no-error": "None",
  "conv-error": "The slot could not be resolved to a board",
  "send-ping": "The board could not be called",
  "ts-not-avail": "The board does not offer tech-support files",
  "inv-ping-resp": "The board gave a bad answer when called",
  "send-gen": "The board could not be asked to collect",
  "gen-timeout": "The board took too long to collect",
  "inv-gen-resp": "The board gave a bad answer when asked to collect",
  "send-info": "The board could not be asked about the file",
  "info-timeout": "The board took too long to describe the file",
  "inv-info-resp": "The board described the file wrongly",
  "request-data": "The board could not be asked for the file",
  "data-timeout": "The board took too long to send the file",
  "inv-data-resp": "The board sent bad data",
  "res-acquiring": "Resources could not be reserved",
  "res-acq-timeout": "Reserving resources took too long",
  incomplete: "The file is incomplete",
  "res-not-avai": "The ISAM has no resources left",
  "disk-file-error": "The file could not be written to disk",
  "encrytion-error": "The file could not be encrypted",
};

export const SUPPORT_FILE = {
  asamTechSupportSessionType: readOnly(
    "53.5.1.2",
    FILE_KIND,
    "Kind",
    "Whether it was asked for, or came of a crash.",
  ),
  asamTechSupportSessionObject: readOnly(
    "53.5.1.3",
    ANY_INTEGER,
    "Slot",
    "The board it is about, or for a port its ifIndex.",
  ),
  asamTechSupportSessionServerIP: readOnly(
    "53.5.1.4",
    IP_ADDRESS,
    "Server",
    "Where it was sent. 0.0.0.0 is the ISAM's own disk.",
  ),
  asamTechSupportSessionFile: readOnly("53.5.1.5", FILE_NAME, "File", "Its name."),
  asamTechSupportSessionStatus: readOnly(
    "53.5.1.6",
    enumeration({ busy: 1, failed: 2, done: 3 }, { busy: "Collecting", done: "Ready" }),
    "Status",
    "How far it has come.",
  ),
  asamTechSupportSessionError: readOnly(
    "53.5.1.7",
    enumeration(numberedFrom(1, Object.keys(FILE_ERRORS)), FILE_ERRORS),
    "Error",
    "Why it failed.",
  ),
  asamTechSupportSessionSize: readOnly("53.5.1.8", ANY_INTEGER, "Size", "How much has been collected."),
  asamTechSupportSessionTime: readOnly("53.5.1.9", TIMESTAMP, "Collected", "When, by the ISAM's clock."),
};
