import { BitSet } from "@/lib/mib/bit-set";
import { RANGES } from "@/lib/mib/channel-change";
import type { ChannelSettings } from "@/lib/olt/rows";

export type Circuit = Pick<ChannelSettings, "networkPort" | "vpi" | "vci">;

/**
 * A key for a new channel. The one that it has on other OLTs is easiest on people, and one that is
 * set for nobody needs no clearing first. Null when the OLT has none left.
 */
export function pickKey(keys: {
  supported: BitSet;
  taken: BitSet;
  setForSomebody: BitSet;
  preferred: number[];
}): number | null {
  const free = keys.supported.minus(keys.taken);
  const clean = free.minus(keys.setForSomebody);
  return keys.preferred.find((key) => clean.has(key)) ?? clean.toArray()[0] ?? free.toArray()[0] ?? null;
}

/** Fills in what is not given: the port and VPI that most channels use, and the lowest VCI free on them. */
export function suggestCircuit(inUse: Circuit[], given: Partial<Circuit> = {}): Circuit {
  const networkPort = given.networkPort ?? commonest(inUse.map((circuit) => circuit.networkPort));
  const onPort = inUse.filter((circuit) => circuit.networkPort === networkPort);
  const vpi = given.vpi ?? commonest(onPort.map((circuit) => circuit.vpi)) ?? RANGES.vpi.min;
  const taken = BitSet.of(onPort.flatMap((circuit) => (circuit.vpi === vpi ? (circuit.vci ?? []) : [])));
  let vci: number = RANGES.vci.min;
  while (taken.has(vci)) vci++;
  return { networkPort, vpi, vci: given.vci ?? vci };
}

/** Every answer that `suggestCircuit` can give on the ports and VPIs in use, so that a form need not ask again. */
export function suggestCircuits(inUse: Circuit[]): Circuit[] {
  const ports = new Set(inUse.map(({ networkPort }) => networkPort));
  const paths = new Map(
    inUse.map(({ networkPort, vpi }) => [[networkPort, vpi].join(), { networkPort, vpi }]),
  );
  const questions = [{}, ...[...ports].map((networkPort) => ({ networkPort })), ...paths.values()];
  return questions.map((given) => suggestCircuit(inUse, given));
}

/** What `suggestCircuit` would answer, from the result of `suggestCircuits`. */
export function nextCircuit(suggestions: Circuit[], given: { networkPort?: number; vpi?: number }): Circuit {
  const networkPort = given.networkPort ?? suggestions[0]?.networkPort;
  const fitting = suggestions.find(
    (circuit) => circuit.networkPort === networkPort && circuit.vpi === (given.vpi ?? circuit.vpi),
  );
  return fitting ?? suggestCircuit([], { networkPort, vpi: given.vpi });
}

function commonest(values: (number | null)[]): number | null {
  const counts = new Map<number, number>();
  for (const value of values) if (value !== null) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? null;
}
