import type { WriteHold } from "./write-hold";

const CONDITIONS = {
  paused: { label: "Paused", tone: "neutral" },
  unreachable: { label: "Not answering", tone: "bad" },
  "configuration-lost": { label: "Configuration lost", tone: "bad" },
  "writes-held": { label: "Writes held", tone: "bad" },
  "sync-failed": { label: "Sync failed", tone: "bad" },
  "no-mib": { label: "Lacks the MIB", tone: "warn" },
  "first-sync": { label: "First sync", tone: "busy" },
  misadopted: { label: "Adopt again", tone: "warn" },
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
  misadopted: boolean;
  drift: Record<string, number>;
}

/** The one thing most worth knowing about an OLT. */
export function conditionOf(olt: ConditionFacts): OltCondition {
  const [code, detail] = diagnose(olt);
  return { code, ...CONDITIONS[code], detail };
}

function diagnose(olt: ConditionFacts): [Code, string] {
  const { name, writeHold } = olt;
  if (writeHold?.code === "paused") return ["paused", writeHold.reason];
  if (olt.unreachable) return ["unreachable", olt.unreachable.reason ?? `${name} does not answer.`];
  if (olt.configurationLostAt) {
    return [
      "configuration-lost",
      `${name} came back without its channels and customers. Lineup still has everything that was sold on it.`,
    ];
  }
  if (writeHold?.code === "bit-order") return ["writes-held", writeHold.reason];
  if (olt.cachedAt && !olt.root) {
    return [
      "no-mib",
      `${name} answers, but not with CHANNEL-CHANGE-MIB under either root. Check that the credentials' view includes it, or set the root in its settings.`,
    ];
  }
  if (olt.lastSync?.error) return ["sync-failed", olt.lastSync.error];
  if (!olt.cachedAt) return ["first-sync", `Lineup has yet to read what ${name} holds.`];
  if (olt.misadopted) {
    return [
      "misadopted",
      `${name} was adopted under another bit order, so the grants that Lineup took from it name the wrong channels.`,
    ];
  }
  const differences = Object.values(olt.drift).reduce((sum, count) => sum + count, 0);
  if (differences > 0) {
    const places = differences === 1 ? "one place" : `${differences.toLocaleString("en")} places`;
    return ["drift", `${name} differs from what was sold in ${places}.`];
  }
  return ["ok", `${name} holds what was sold.`];
}
