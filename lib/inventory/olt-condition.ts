import { whyHeldAfterRestore, type WriteHold } from "./write-hold";

const CONDITIONS = {
  paused: { label: "Paused", tone: "neutral" },
  unreachable: { label: "Not answering", tone: "bad" },
  starting: { label: "Starting", tone: "busy" },
  "configuration-lost": { label: "Configuration lost", tone: "bad" },
  "writes-held": { label: "Writes held", tone: "bad" },
  "sync-failed": { label: "Sync failed", tone: "bad" },
  restored: { label: "Held after restore", tone: "warn" },
  "no-mib": { label: "Lacks the MIB", tone: "warn" },
  adopting: { label: "Adopting", tone: "busy" },
  misadopted: { label: "Adopted wrongly", tone: "warn" },
  drift: { label: "Drift", tone: "warn" },
  ok: { label: "In step", tone: "good" },
} as const;

type Code = keyof typeof CONDITIONS;

export interface OltCondition {
  code: Code;
  label: string;
  tone: (typeof CONDITIONS)[Code]["tone"];
  /** What it means and what to try, in a sentence or two. */
  detail: string;
}

export interface ConditionFacts {
  name: string;
  writeHold: WriteHold | null;
  unreachable: { reason: string | null } | null;
  lastSync: { error: string | null } | null;
  root: string | null;
  cachedAt: Date | null;
  configurationLostAt: Date | null;
  restored: object | null;
  isam: { dataLostAt: Date | null } | null;
  misadopted: boolean;
  drift: Record<string, number>;
}

/** The one thing most worth knowing about an OLT, and all that is. */
export function conditionsOf(olt: ConditionFacts): { condition: OltCondition; conditions: OltCondition[] } {
  const conditions = [...diagnose(olt)].map(([code, detail]) => ({ code, ...CONDITIONS[code], detail }));
  const inStep: OltCondition = { code: "ok", ...CONDITIONS.ok, detail: `${olt.name} holds what was sold.` };
  return { condition: conditions[0] ?? inStep, conditions };
}

function* diagnose(olt: ConditionFacts): Generator<[Code, string]> {
  const { name, writeHold, unreachable } = olt;
  const isPaused = writeHold?.code === "paused";
  if (isPaused) yield ["paused", writeHold.reason];
  else if (unreachable) yield ["unreachable", unreachable.reason ?? `${name} does not answer.`];
  const isStarting = writeHold?.code === "starting";
  if (isStarting) yield ["starting", writeHold.reason];
  if (olt.isam?.dataLostAt) {
    yield [
      "configuration-lost",
      `${name} reports that it has lost saved data. Lineup still has everything that was sold on it.`,
    ];
  } else if (olt.configurationLostAt) {
    yield [
      "configuration-lost",
      `${name} came back without its channels and customers. Lineup still has everything that was sold on it.`,
    ];
  }
  if (writeHold?.code === "bit-order") yield ["writes-held", writeHold.reason];
  if (olt.restored) yield ["restored", whyHeldAfterRestore(name)];
  if (olt.cachedAt && !olt.root) {
    yield [
      "no-mib",
      olt.isam
        ? `${name} has no CHANNEL-CHANGE-MIB, so Lineup manages the ISAM itself but not its channels and customers. If it should have the MIB, check that the credentials' view includes it.`
        : `${name} answers, but not with CHANNEL-CHANGE-MIB under either root. If it is an OLT, check that the credentials' view includes the MIB, or choose its root in the settings.`,
    ];
  }
  if (!isPaused && !unreachable && !isStarting) {
    if (olt.lastSync?.error) yield ["sync-failed", olt.lastSync.error];
    else if (writeHold?.code === "not-synced")
      yield ["adopting", `Lineup has yet to read what ${name} holds.`];
  }
  if (olt.misadopted) {
    yield [
      "misadopted",
      `${name} was adopted under another bit order, so the grants that Lineup took from it name the wrong channels. Adopt it again to put them right.`,
    ];
  }
  const differences = sumOfDrift(olt.drift);
  if (differences > 0) {
    const places = differences === 1 ? "one place" : `${differences.toLocaleString("en")} places`;
    yield ["drift", `${name} differs from what was sold in ${places}.`];
  }
}

export function sumOfDrift(drift: Record<string, number>): number {
  return Object.values(drift).reduce((sum, count) => sum + count, 0);
}
