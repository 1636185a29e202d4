import { loadOltFacts, type Plan } from "@/lib/changes/plan/plan";
import { turnDown } from "@/lib/changes/plan/preconditions";
import type { Database } from "@/lib/db/client";
import type { Olt } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";
import { loadIsam } from "../store-reading";
import type { AsamData } from "@/lib/mib/asam/tables";
import { describeAsamEdit } from "../words";
import { owedToIsam } from "./owed";
import { risksOf } from "./remarks";
import { editOf, type SystemStep } from "./system-write";

export type Ask = Pick<SystemStep, "subject" | "write">;
export interface Wish {
  summary: string;
  asks: Ask[];
}

/** Plans what `wishOf` makes of an ISAM's last reading. If any of it cannot be done, all is turned down. */
export async function planSystem(
  tx: Database,
  olt: Olt,
  wishOf: (data: AsamData) => Wish | Promise<Wish>,
): Promise<Plan> {
  const isam = await loadIsam(tx, olt.id);
  if (!isam) throw new LineupError("conflict", `Lineup has not found ASAM-SYSTEM-MIB on ${olt.name}.`, "olt");
  const { data } = isam;
  const { summary, asks } = await wishOf(data);
  const system = asks.map(({ subject, write }): SystemStep => {
    const owed = owedToIsam(write, data, { isSent: false });
    if (owed && "problem" in owed)
      turnDown({ ...owed.problem, field: write.kind === "generate" ? "file" : undefined });
    return { subject, write, isRight: owed === null, ...editOf(write, data) };
  });
  const side = (which: "before" | "after"): Record<string, Record<string, string | null>> =>
    Object.fromEntries(
      system.map((step) => [
        step.subject,
        Object.fromEntries(describeAsamEdit(step).map((line) => [line.what, line[which]])),
      ]),
    );
  return {
    summarise: () => summary,
    audit: { before: side("before"), after: side("after") },
    confirm: system.some(({ write }) => risksOf(write).length > 0) ? olt.name : undefined,
    parts: [{ ...(await loadOltFacts(tx, olt)), system }],
  };
}
