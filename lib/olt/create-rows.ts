import type { SnmpSession } from "@/lib/snmp/session";
import type { SetOutcome, SetPacker } from "@/lib/snmp/set";
import type { Cell, EncodedWrite } from "./encode-writes";

export type Creation = EncodedWrite & { creation: NonNullable<EncodedWrite["creation"]> };

/** Creates rows in one step where the agent can, else in three, and remembers which worked. */
export async function createRows(
  session: SnmpSession,
  packer: SetPacker,
  rows: Creation[],
): Promise<Map<Creation, SetOutcome>> {
  const outcomes = new Map<Creation, SetOutcome>();

  /** Sends one step for each row, and gives the rows for which it was accepted. */
  async function step(some: Creation[], cellsOf: (row: Creation) => Cell[]): Promise<Creation[]> {
    const asked = some.filter((row) => cellsOf(row).length > 0);
    const assignments = asked.map((row) => ({ varbinds: cellsOf(row), creates: true }));
    const results = await packer.send(assignments, `new ${some[0]?.table ?? "rows"}`);
    asked.forEach((row, i) => outcomes.set(row, results[i] ?? { status: "unsent" }));
    return some.filter((row) => outcomes.get(row)?.status === "accepted");
  }

  async function createAndGo(some: Creation[]): Promise<Creation[]> {
    return step(some, ({ cells, creation }) => [creation.status("createAndGo"), ...cells]);
  }

  async function createAndWait(some: Creation[]): Promise<Creation[]> {
    const begun = await step(some, ({ creation }) => [creation.status("createAndWait")]);
    const filled = await step(begun, ({ cells }) => cells);
    const done = new Set(
      await step(filled, ({ creation }) => (creation.locked ? [] : [creation.status("active")])),
    );
    // A write is all or nothing, so a half-made row goes again.
    const halfMade = begun.filter((row) => !done.has(row));
    const undone = halfMade.map(({ creation }) => ({ varbinds: [creation.status("destroy")] }));
    await packer.send(undone, "half-made rows");
    for (const row of halfMade)
      if (outcomes.get(row)?.status === "unsent") outcomes.set(row, { status: "timed-out" });
    return begun;
  }

  async function create(some: Creation[]): Promise<void> {
    const inSteps = session.learned.createAndWait;
    const [usual, other] = inSteps ? [createAndWait, createAndGo] : [createAndGo, createAndWait];
    await usual(some);
    const firstOutcomes = new Map(some.map((row) => [row, outcomes.get(row)]));
    const refused = some.filter((row) => mayWantOtherWay(row, outcomes.get(row)));
    const taken = new Set(await other(refused));
    const made = refused.filter((row) => outcomes.get(row)?.status === "accepted");
    if (made.length > 0 && !some.some((row) => firstOutcomes.get(row)?.status === "accepted")) {
      session.learned.createAndWait = !inSteps;
    }
    for (const row of refused) {
      const first = firstOutcomes.get(row);
      if (first && !taken.has(row) && outcomes.get(row)?.status === "refused") outcomes.set(row, first);
    }
  }

  // The first row goes alone, so that an agent of the other kind refuses one request and not all.
  await create(rows.slice(0, 1));
  await create(rows.slice(1));
  return outcomes;
}

/** RFC 2579 has an agent say wrongValue to a way that it lacks. Others blame the missing row. */
function mayWantOtherWay({ creation }: Creation, outcome: SetOutcome | undefined): boolean {
  if (outcome?.status !== "refused") return false;
  if (outcome.error === "inconsistentName" || outcome.error === "noCreation") return true;
  const blamesStatus = !outcome.varbind || outcome.varbind.oid === creation.status("active").oid;
  return blamesStatus && ["wrongValue", "badValue", "inconsistentValue"].includes(outcome.error);
}
