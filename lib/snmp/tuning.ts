import { z } from "zod";

/** Kinds of column that differ so much in size that each has its own limit on repetitions. */
export const CELL_KINDS = ["number", "text", "bitmap"] as const;
export type CellKind = (typeof CELL_KINDS)[number];

/** A lowered limit on the varbinds of one request. See `SizeLimit`. */
const loweredLimit = z.object({
  size: z.int().min(1),
  /** The size last seen to work, or 0 while none has. */
  safe: z.int().min(0),
  failures: z.int().min(0),
  /** Successes since the size last changed. */
  credit: z.int().min(0),
});

/** What Lineup has learned about one OLT's agent. Empty for a well-behaved one. */
export const tuning = z.object({
  limits: z.partialRecord(z.enum([...CELL_KINDS, "get", "set"]), loweredLimit).default(() => ({})),
  /** How long to wait for a column, by its name, where the timeout is too short. */
  slowColumns: z.record(z.string(), z.int().min(1)).default(() => ({})),
  /** How long to wait for a SET, where answers have come after the timeout. */
  setWaitMs: z.int().min(1).nullable().default(null),
  createAndWait: z.boolean().default(false),
});
export type Tuning = z.infer<typeof tuning>;
export type LimitName = keyof Tuning["limits"];

/** Reads what a session saved. Anything else counts as nothing learned. */
export function parseTuning(saved: unknown): Tuning {
  return tuning.safeParse(saved).data ?? tuning.parse({});
}

const CELLS: Record<CellKind, string> = { number: "numbers", text: "texts", bitmap: "bitmaps" };

/** What was adapted, a sentence each. Takes the saved JSON as it is. */
export function describeTuning(saved: unknown): string[] {
  const { limits, slowColumns, setWaitMs, createAndWait } = parseTuning(saved);
  // A size that has not worked yet is a guess, and one that is only being tried is not yet the rule.
  const safe = (name: LimitName): number => limits[name]?.safe ?? 0;
  const sentences: string[] = [];

  if (CELL_KINDS.every((kind) => limits[kind]?.size === 1 || safe(kind) === 1)) {
    sentences.push("Walks use GETNEXT, because GETBULK does not work.");
  } else {
    for (const kind of CELL_KINDS) {
      if (safe(kind) === 1) sentences.push(`Walks read ${CELLS[kind]} one at a time, with GETNEXT.`);
      if (safe(kind) > 1) sentences.push(`Walks ask for at most ${safe(kind)} ${CELLS[kind]} at a time.`);
    }
  }
  for (const name of ["get", "set"] as const) {
    const values = safe(name) === 1 ? "one value" : `at most ${safe(name)} values`;
    if (safe(name) > 0) sentences.push(`Each ${name.toUpperCase()} carries ${values}.`);
  }
  const slow = Object.keys(slowColumns).sort();
  if (slow.length > 0) {
    const waitMs = Math.max(...Object.values(slowColumns));
    sentences.push(`Reads wait up to ${seconds(waitMs)} for slow columns: ${slow.join(", ")}.`);
  }
  if (setWaitMs) sentences.push(`SETs are slow, so Lineup waits up to ${seconds(setWaitMs)} for each.`);
  if (createAndWait) sentences.push("Rows are created in steps, with createAndWait.");
  return sentences;
}

function seconds(ms: number): string {
  return `${Math.ceil(ms / 100) / 10} s`;
}
