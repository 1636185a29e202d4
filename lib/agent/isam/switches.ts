import { choice, number, toggle } from "@/lib/agent/switch-kinds";

export const ISAM_SWITCHES = {
  isam: toggle("ISAM", "Adds ASAM-SYSTEM-MIB, as a 7360 with six boards."),
  isamObjects: choice(
    "Its objects",
    "Those that are not obsolete, all, or only the version, CPU and memory.",
    ["current", "all", "health"],
  ),
  startUpSeconds: number(
    "Start-up time",
    "After each start it tells only its progress for this long.",
    "s",
    0,
    3600,
  ),
  startUpAnswer: choice("Answer while starting", "What every other request gets meanwhile.", [
    "genErr",
    "noSuchName",
    "silent",
  ]),
  supportFileSeconds: number("Tech-support time", "How long a file takes to collect.", "s", 0, 3600, 8),
  supportFileError: choice("Tech-support error", "How each collection ends.", [
    "no-error",
    "gen-timeout",
    "ts-not-avail",
    "disk-file-error",
  ]),
};
