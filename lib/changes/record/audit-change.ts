import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import type { Database } from "@/lib/db/client";
import { editDescriber, type EditLine } from "../describe-edit";
import { altersIntent, type StoredEdit } from "../edit";
import type { Plan } from "../plan/plan";
import { describePlace } from "../selection";
import { counted } from "../words";
import type { RecordedStep } from "./record-part";

/** The change's targets hold every row's before and after. The audit entry spells out this many. */
const ROWS_SPELLED_OUT = 10;

/** Gathers what a change alters, part by part, into its one audit entry. */
export class ChangeAudit {
  private readonly samples: { row: string; edit: StoredEdit }[] = [];
  private readonly olts: string[] = [];
  private altered = 0;

  add(olt: string, steps: RecordedStep[]): void {
    this.olts.push(olt);
    for (const { step, edit } of steps) {
      if (!altersIntent(edit) || this.altered++ >= ROWS_SPELLED_OUT) continue;
      this.samples.push({
        row: "address" in step ? `${olt} ${step.address}` : describePlace({ ...step, olt }),
        edit,
      });
    }
  }

  async record(
    tx: Database,
    change: { id: string; action: string; summary: string; actor: Actor; catalog: Plan["audit"] },
  ): Promise<void> {
    const describe = await editDescriber(
      tx,
      this.samples.map(({ edit }) => edit),
    );
    const rows = this.samples.map(({ row, edit }) => ({ row, lines: describe(edit) }));
    const side = (pick: (line: EditLine) => string | null): Record<string, Record<string, string | null>> =>
      Object.fromEntries(
        rows.map(({ row, lines }) => [row, Object.fromEntries(lines.map((line) => [line.what, pick(line)]))]),
      );
    const others = this.altered - this.samples.length;
    await recordAudit(tx, {
      actor: change.actor,
      action: `change.${change.action}`,
      subject: this.olts.length > 1 ? counted(this.olts.length, "OLT") : (this.olts[0] ?? "Catalogue"),
      summary: change.summary,
      before: { ...change.catalog?.before, ...side((line) => line.before) },
      after: {
        ...change.catalog?.after,
        ...side((line) => line.after),
        ...(others > 0 && { "Other rows altered": others }),
      },
      changeId: change.id,
    });
  }
}
