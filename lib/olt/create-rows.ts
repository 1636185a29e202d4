import { ROW_STATUS } from "@/lib/mib/object-type";
import { SnmpError } from "@/lib/snmp/errors";
import { getMany } from "@/lib/snmp/get";
import type { SnmpSession } from "@/lib/snmp/session";
import type { SetOutcome, SetPacker } from "@/lib/snmp/set";
import { numberOf } from "@/lib/snmp/values";
import type { Cell, EncodedWrite } from "./encode-writes";

export type Creation = EncodedWrite & { creation: NonNullable<EncodedWrite["creation"]> };

type Outcomes = Map<Creation, SetOutcome>;

interface Sender {
  session: SnmpSession;
  packer: SetPacker;
}

/** Creates rows in one step where the agent can, else in three, and remembers which worked. */
export async function createRows(sender: Sender, rows: Creation[]): Promise<Outcomes> {
  // The first row goes alone, so that an agent of the other kind refuses one request and not all.
  const first = await createEitherWay(sender, rows.slice(0, 1));
  return new Map([...first, ...(await createEitherWay(sender, rows.slice(1)))]);
}

async function createEitherWay(sender: Sender, rows: Creation[]): Promise<Outcomes> {
  const { learned } = sender.session;
  const inSteps = learned.createAndWait;
  const outcomes = await (inSteps ? createAndWait : createAndGo)(sender, rows);
  const refused = rows.filter((row) => wantsOtherWay(row, outcomes.get(row)));
  const again = await (inSteps ? createAndGo : createAndWait)(sender, refused);
  if (those(again, "accepted").length > 0 && those(outcomes, "accepted").length === 0)
    learned.createAndWait = !inSteps;
  // Where both ways were turned down, the usual way's refusal is the one that tells why.
  for (const [row, outcome] of again) if (!wantsOtherWay(row, outcome)) outcomes.set(row, outcome);
  return outcomes;
}

function createAndGo(sender: Sender, rows: Creation[]): Promise<Outcomes> {
  return step(sender, rows, ({ cells, creation }) => [creation.status("createAndGo"), ...cells]);
}

async function createAndWait(sender: Sender, rows: Creation[]): Promise<Outcomes> {
  const opening = await step(sender, rows, ({ creation }) => [creation.status("createAndWait")]);
  const begun = [...those(opening, "accepted"), ...(await foundWaiting(sender, those(opening, "timed-out")))];
  const filling = await step(sender, begun, ({ cells }) => cells);
  const closing = await step(sender, those(filling, "accepted"), ({ creation }) => [
    creation.status("active"),
    ...creation.lock,
  ]);
  // An agent may refuse to activate a locked row, which is then notInService, as it should be.
  for (const row of those(closing, "refused"))
    if (row.creation.lock.length > 0) closing.set(row, { status: "accepted" });

  // A write is all or nothing, so a half-made row goes again.
  const outcomes = new Map([...opening, ...filling, ...closing]);
  const halfMade = begun.filter((row) => outcomes.get(row)?.status !== "accepted");
  const undoing = await step(sender, halfMade, ({ creation }) => [creation.status("destroy")]);
  for (const row of [...those(undoing, "timed-out"), ...those(undoing, "unsent")])
    outcomes.set(row, { status: "timed-out" });
  return outcomes;
}

/** The rows that createAndWait made although its answer was lost. Left so, they would never serve. */
async function foundWaiting({ session }: Sender, rows: Creation[]): Promise<Creation[]> {
  const wanted = rows.map(({ creation }) => ({ oid: creation.status("active").oid, valueBytes: 1 }));
  const states = await getMany(session, wanted, "new rows").catch((error: unknown) => {
    if (error instanceof SnmpError && error.code !== "aborted") return [];
    throw error;
  });
  const waiting: (number | null)[] = [ROW_STATUS.notInService, ROW_STATUS.notReady];
  return rows.filter((_, i) => waiting.includes(numberOf(states[i])));
}

async function step(
  { packer }: Sender,
  rows: Creation[],
  cellsOf: (row: Creation) => Cell[],
): Promise<Outcomes> {
  const outcomes: Outcomes = new Map(rows.map((row) => [row, { status: "accepted" }]));
  const asked = rows.filter((row) => cellsOf(row).length > 0);
  const assignments = asked.map((row) => ({ varbinds: cellsOf(row), creates: true }));
  const results = await packer.send(assignments, `new ${rows[0]?.table ?? "rows"}`);
  asked.forEach((row, i) => outcomes.set(row, results[i] ?? { status: "unsent" }));
  return outcomes;
}

function those(outcomes: Outcomes, status: SetOutcome["status"]): Creation[] {
  return [...outcomes].filter(([, outcome]) => outcome.status === status).map(([row]) => row);
}

/** RFC 2579 has an agent say wrongValue to a way that it lacks. Others blame the missing row. */
function wantsOtherWay({ creation }: Creation, outcome: SetOutcome | undefined): boolean {
  if (outcome?.status !== "refused") return false;
  if (outcome.error === "inconsistentName" || outcome.error === "noCreation") return true;
  const blamesStatus = !outcome.varbind || outcome.varbind.oid === creation.status("active").oid;
  return blamesStatus && ["wrongValue", "badValue", "inconsistentValue"].includes(outcome.error);
}
