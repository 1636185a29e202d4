import { recordAudit } from "@/lib/audit/record-audit";
import type { Actor } from "@/lib/auth/actor";
import { createPackage } from "@/lib/catalog/create-package";
import type { ChangeRequest } from "@/lib/changes/request";
import { submitChange } from "@/lib/changes/submit-change";
import { db } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { addOlt } from "@/lib/inventory/add-olt";
import { editOlt } from "@/lib/inventory/edit-olt";
import { syncOltNow } from "@/lib/inventory/sync-olt-now";
import { refreshSystem } from "@/lib/system/get-system";
import { DEMO_PACKAGES, demoChannelRows } from "./fill-catalog";
import { demoCustomerRows } from "./fill-customers";
import { topUpEvents } from "./fill-events";
import { demoIsamRequests } from "./fill-isam";
import type { DemoOlt } from "./fleet";
import { SITES } from "./sites";

const actor: Actor = { kind: "system", id: "demo", name: "Demo set-up", role: "admin" };
const FILLED = "demo.fill";
const PATIENCE_SECONDS = 300;
const LOCKED_ONE_IN = 160;

/**
 * Provisions the demo's empty OLTs the way an operator would, over SNMP. It needs a running worker,
 * and goes on where it stopped if it was interrupted.
 */
export async function fillDemo(olts: DemoOlt[]): Promise<void> {
  const isFilled = (await db().auditEntry.findFirst({ where: { action: FILLED } })) !== null;
  for (const olt of olts) await connect(olt, isFilled);
  if (!isFilled) await provision(olts);
  await topUpEvents({ actor, olts: olts.map(({ name }) => name) });
}

async function provision(olts: DemoOlt[]): Promise<void> {
  await Promise.all(olts.map(({ name }) => syncOltNow({ name, waitSeconds: PATIENCE_SECONDS })));
  await submit({ action: "import-channels", rows: demoChannelRows(olts) });
  for (const one of DEMO_PACKAGES) {
    if (!(await db().package.findUnique({ where: { name: one.name } })))
      await createPackage({ actor, ...one });
  }
  const rows = demoCustomerRows(olts);
  await submit({ action: "import-customers", rows });
  const inArrears = rows.filter((_, n) => (n + 1) % LOCKED_ONE_IN === 0);
  await submit({ action: "lock", customers: inArrears.map(({ olt, onu, port }) => ({ olt, onu, port })) });
  for (const { name } of SITES.filter(({ isIsam }) => isIsam)) {
    for (const request of demoIsamRequests(name)) await submit(request);
    await refreshSystem({ name });
  }
  await recordAudit(db(), { actor, action: FILLED, subject: "Demo", summary: "Filled the demo" });
}

/** An OLT that the user has since removed, or pointed elsewhere, is left so. */
async function connect({ name, host, port, snmp }: DemoOlt, isFilled: boolean): Promise<void> {
  const stored = await db().olt.findUnique({ where: { name } });
  if (!stored && !isFilled) await addOlt({ actor, name, host, port, snmp });
  else if (stored?.host === host && stored.port !== port)
    await editOlt({ actor, name, edit: { port, snmp } });
}

async function submit(request: ChangeRequest): Promise<void> {
  const change = await submitChange({ actor, request, waitSeconds: PATIENCE_SECONDS });
  if (change.status === "confirmed") return;
  const reason = change.problems[0]?.detail ?? `It is still ${change.status}.`;
  throw new LineupError("unavailable", `The demo could not be filled at "${change.summary}". ${reason}`);
}
