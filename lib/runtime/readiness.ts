// The role's own code and Next's bundles each load this module, and must see one value.
const shared = globalThis as { lineupWaitingFor?: string[] };

/** The parts of this instance that are not ready, as the supervisor last said. */
export function waitingFor(): string[] {
  return shared.lineupWaitingFor ?? ["start-up"];
}

export function setWaitingFor(parts: string[]): void {
  shared.lineupWaitingFor = parts;
}
