import { seededRandom } from "@/lib/agent/random";
import type { Actor } from "@/lib/auth/actor";
import { submitChange } from "@/lib/changes/submit-change";
import { db } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { log } from "@/lib/log";
import { dateIn, startOfDay } from "@/lib/ppv/calendar";
import { createEvent } from "@/lib/ppv/create-event";
import { eventWhere } from "@/lib/ppv/filters";
import { DEMO_CHANNELS } from "./fill-catalog";

const MINUTE_MS = 60_000;
const QUARTER_MS = 15 * MINUTE_MS;
/** A running event with less than this left is followed by another. */
const NEARLY_OVER_MS = 30 * MINUTE_MS;
/** Long enough for the watch to see it open, and so to verify each OLT's time format at its stop. */
const TRIAL_MS = 10_000;
const TRIAL_PATIENCE_SECONDS = 10;

interface Showing {
  title: string;
  channel: string;
  /** The share of customers who order it. */
  takeUp: number;
}

/** Invented events. Two follow each other on one channel, and some who order the derby subscribe to its channel. */
const PROGRAMME: (Showing & { inDays: number; hour: number; minutes: number })[] = [
  {
    title: "Fight Night: the undercard",
    channel: "Arena Fight Night",
    takeUp: 0.02,
    inDays: 1,
    hour: 18,
    minutes: 120,
  },
  {
    title: "Fight Night: Varga v Okoro",
    channel: "Arena Fight Night",
    takeUp: 0.05,
    inDays: 1,
    hour: 20,
    minutes: 150,
  },
  {
    title: "The Harbour derby",
    channel: "Touchline Football",
    takeUp: 0.04,
    inDays: 2,
    hour: 15,
    minutes: 120,
  },
  {
    title: "Premiere: The Salt Road",
    channel: "Box Office 1",
    takeUp: 0.02,
    inDays: 4,
    hour: 20,
    minutes: 135,
  },
];
const RUNNING: Showing = { title: "Moorland Cup: live", channel: "Arena Matchday", takeUp: 0.04 };
const TRIAL: Showing = { title: "Box Office test transmission", channel: "Box Office 2", takeUp: 0.015 };

interface Demo {
  actor: Actor;
  olts: string[];
}

/** Sees to it that the demo has a past, a running and some future events. The worker arms them afterwards. */
export async function topUpEvents(demo: Demo): Promise<void> {
  const now = Date.now();
  const has = async (title: string, closingAfter: number): Promise<boolean> =>
    (await db().ppvEvent.count({
      where: { ...eventWhere({ phase: "current" }), title, closesAt: { gt: new Date(closingAfter) } },
    })) > 0;

  if ((await db().ppvEvent.count({ where: { title: TRIAL.title } })) === 0)
    await unlessRefused(runTrial(demo));
  if (!(await has(RUNNING.title, now + NEARLY_OVER_MS))) {
    const start = Math.floor(now / QUARTER_MS) * QUARTER_MS;
    await unlessRefused(sell(demo, { ...RUNNING, start, minutes: 180 }));
  }
  const zone = localZone();
  for (const { inDays, hour, ...showing } of PROGRAMME) {
    const start = startOfDay(dateIn(zone, new Date(now)), zone, inDays).getTime() + hour * 60 * MINUTE_MS;
    if (!(await has(showing.title, now)))
      await unlessRefused(sell(demo, { ...showing, start, marginMinutes: 10 }));
  }
}

/** The past cannot be made up, so this really runs. Its stop is drawn in only once the OLTs have opened it. */
async function runTrial(demo: Demo): Promise<void> {
  const event = await sell(demo, {
    ...TRIAL,
    start: Date.now(),
    minutes: 5,
    waitSeconds: TRIAL_PATIENCE_SECONDS,
  });
  const stop = new Date(Date.now() + TRIAL_MS).toISOString();
  await submitChange({ actor: demo.actor, request: { action: "edit-event", event, stop } });
}

async function sell(
  { actor, olts }: Demo,
  showing: Showing & { start: number; minutes: number; marginMinutes?: number; waitSeconds?: number },
): Promise<number> {
  const { title, start, minutes, marginMinutes = 0, takeUp, waitSeconds } = showing;
  const { id } = await createEvent({
    actor,
    title,
    channel: DEMO_CHANNELS.find(({ name }) => name === showing.channel)?.address ?? "",
    start: new Date(start).toISOString(),
    stop: new Date(start + minutes * MINUTE_MS).toISOString(),
    leadInMinutes: marginMinutes,
    overrunMinutes: marginMinutes,
    timeZone: localZone(),
  });
  const everybody = await db().customer.findMany({
    where: { olt: { name: { in: olts } } },
    select: { onu: true, port: true, olt: { select: { name: true } } },
    orderBy: { id: "asc" },
  });
  const random = seededRandom(id);
  const customers = everybody
    .filter(() => random() < takeUp)
    .map(({ olt, onu, port }) => ({ olt: olt.name, onu: Number(onu), port: Number(port) }));
  if (customers.length > 0)
    await submitChange({ actor, request: { action: "order", event: id, customers }, waitSeconds });
  return id;
}

/** The user may since have removed a channel or made it free, which is no reason not to start. */
async function unlessRefused(work: Promise<unknown>): Promise<void> {
  try {
    await work;
  } catch (error) {
    if (!(error instanceof LineupError)) throw error;
    log.warn(`A demo event was left out. ${error.message}`);
  }
}

function localZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}
