import { MAX_INTEGER32 } from "../object-type";
import { LINES, LOOP_IDS, RELAY_IDS, VOICE } from "./line-settings";
import * as node from "./node-settings";
import {
  ANY_INTEGER,
  BITS,
  enumeration,
  integer,
  MAX_UNSIGNED32,
  readOnly,
  readWrite,
  SCALING_MODE,
  text,
  UNSIGNED16,
  UPLINK_WORDS,
  writeOnly,
  type AsamObject,
} from "./object";

/** A group is one form, and one SET. They are written in this order, so what can cut Lineup off comes last. */
export const SETTING_GROUPS = {
  naming: { title: "Naming", objects: node.NAMING },
  time: { title: "Time", objects: node.TIME },
  lines: { title: "Lines", objects: LINES },
  voice: { title: "Voice", objects: VOICE },
  loopIds: { title: "Access loop IDs", objects: LOOP_IDS },
  relayIds: { title: "Relay IDs", objects: RELAY_IDS },
  cabinet: { title: "Cabinet", objects: node.CABINET },
  diagnostics: { title: "Diagnostics", objects: node.DIAGNOSTICS },
  security: { title: "Security", objects: node.SECURITY },
  startUp: { title: "Start-up", objects: node.START_UP },
  uplink: { title: "Uplink and capacity", objects: node.UPLINK },
  macAddresses: { title: "MAC addresses", objects: node.MAC_ADDRESSES },
  outOfBand: { title: "Out-of-band management", objects: node.OUT_OF_BAND },
  shutdown: { title: "Shutdown", objects: node.SHUTDOWN },
};
export type SettingGroup = keyof typeof SETTING_GROUPS;
export type SettingName = {
  [Group in SettingGroup]: keyof (typeof SETTING_GROUPS)[Group]["objects"];
}[SettingGroup];

export const SETTINGS = Object.fromEntries(
  Object.values(SETTING_GROUPS).flatMap(({ objects }) => Object.entries<AsamObject>(objects)),
) as Record<SettingName, AsamObject>;

const FACTS = {
  swEtsiVersion: readOnly("28.1", text(50), "Software", "The release, as it is named in ETSI markets."),
  swAnsiVersion: readOnly(
    "28.2",
    text(50),
    "Software (ANSI)",
    "The release, as it is named in ANSI markets.",
  ),
  asamMibVersion: readOnly(
    "13",
    text(28),
    "MIB version",
    "Names the whole set of MIBs that this release has.",
  ),
  asamSystemInitProgress: readOnly(
    "15",
    integer(0, 100),
    "Start-up",
    "Below 100 the ISAM answers for nothing else.",
    { unit: "%" },
  ),
  asamSysStatusBitMap: readOnly(
    "4",
    BITS,
    "Status",
    "Resets and losses of data. Each stays until it is cleared.",
  ),
  asamCraftLoginStatus: readOnly(
    "25.1",
    integer(-MAX_INTEGER32 - 1, MAX_INTEGER32, { 0: "Nobody is logged in", 1: "Somebody is logged in" }),
    "Craft terminal",
    "Whether the local console is in use.",
  ),
  asamSystemCurrentUplinkMode: readOnly(
    "47",
    enumeration({ ptp: 1, gpon: 2, bonded: 3 }, UPLINK_WORDS),
    "Operating uplink mode",
    "The mode in which the ISAM last started.",
  ),
  asamSystemOperationalScalingMode: readOnly(
    "55",
    SCALING_MODE,
    "Operating scaling mode",
    "The mode in which the switch runs now.",
  ),
  asamSystemActivatedCDE: readOnly("34", BITS, "CDE features", "The first 32 customer-specific features."),
  asamSystemActivatedCDEExtended: readOnly(
    "49",
    { type: "octets", size: 32 },
    "CDE features, extended",
    "All 256 of them.",
  ),
  asamLicenseNumberOfChanges: readOnly(
    "17.1",
    { type: "counter" },
    "Licence changes",
    "How often a licence counter has risen since the ISAM started.",
  ),
  asamDstIsAffected: readOnly(
    "65",
    enumeration({ affected: 1, notAffected: 2 }, { affected: "Summer time", notAffected: "Standard time" }),
    "In force",
    "Whether the clock is moved forward now.",
  ),
  asamTechSupportOnDemandFreeSessionId: readOnly(
    "53.3",
    UNSIGNED16,
    "Free session",
    "A number that no tech-support file has.",
  ),
};

/** Writing one does something, and reading it tells nothing. */
const TRIGGERS = {
  asamSysStatusClearBitMap: writeOnly(
    "5",
    BITS,
    "Clear status",
    "Clears the status bits that are written to it.",
  ),
  asamTechSupportPurgeFiles: readWrite(
    "53.2",
    enumeration({ noAction: 1, purge: 2 }),
    "Purge files",
    "Deletes every tech-support file, crash logs included.",
    { initial: "noAction" },
  ),
};

const obsolete = true;
export const OBSOLETE = {
  asamSysStatusSetBitMap: writeOnly("6", BITS, "Set status", "Once raised status bits.", { obsolete }),
  asamAWSnumberOfSets: readWrite(
    "7",
    ANY_INTEGER,
    "AWS write count",
    "A counter by which the old AWS manager kept in step.",
    { obsolete, initial: 0 },
  ),
  asamDiskStatusBitMap: readWrite(
    "8",
    integer(1, MAX_UNSIGNED32, { 1: "Flushed", 2: "Locked", 3: "Flushed and locked" }),
    "Disk",
    "A locked disk ignores changes to the configuration.",
    { obsolete, initial: 1 },
  ),
  asamNetworkPosition: readWrite(
    "10",
    integer(1, 2, { 1: "Hub", 2: "Subtending" }),
    "Network position",
    "Whether it hangs off another node.",
    { obsolete, initial: 1 },
  ),
  asamMigrationStatus: readWrite(
    "11.1",
    enumeration(
      { idle: 1, migrating: 2, rollBackPossible: 3, forceRollBack: 4, removeRollBackDatabase: 5 },
      {
        rollBackPossible: "Can roll back",
        forceRollBack: "Rolling back",
        removeRollBackDatabase: "Dropping its rollback",
      },
    ),
    "Migration",
    "Where an upgrade of the database stands.",
    { obsolete, initial: "idle" },
  ),
};

export const SCALARS = { ...SETTINGS, ...FACTS, ...TRIGGERS, ...OBSOLETE };
