import { onTestFinished, vi } from "vitest";
import type { Agent } from "@/lib/agent/start-agent";
import { db } from "@/lib/db/client";
import type { CustomerIndex } from "@/lib/mib/row-index";
import { checkEdges } from "@/lib/ppv/check-edges";
import { createEvent } from "@/lib/ppv/create-event";
import { ACTOR, viewable, writeAll } from "./fleet";

/** Puts Lineup and every reference OLT on one clock that only the test moves. Times are seconds from now. */
export function useTestClock() {
  const zero = Math.ceil(Date.now() / 1000) * 1000;
  vi.useFakeTimers({ toFake: ["Date"], now: zero });
  onTestFinished(() => void vi.useRealTimers());
  const set = (seconds: number) => void vi.setSystemTime(zero + seconds * 1000);
  return {
    iso: (seconds: number) => new Date(zero + seconds * 1000).toISOString(),
    now: () => (Date.now() - zero) / 1000,
    /** Moves the clock with Lineup down. */
    set,
    /** Moves the clock to each time in turn, and lets Lineup do what is due. */
    async run(...times: number[]) {
      for (const seconds of times) {
        set(seconds);
        await checkEdges();
        await writeAll();
      }
    },
  };
}
export type TestClock = ReturnType<typeof useTestClock>;

export async function sell(clock: TestClock, channel: string, [start, stop]: number[], more = {}) {
  const event = await createEvent({
    actor: ACTOR,
    title: "The match",
    channel,
    start: clock.iso(start),
    stop: clock.iso(stop),
    ...more,
  });
  return event.id;
}

/** Notes whether the customer could watch, now and after every request that the OLT gets from now on. */
export function watchBit(agent: Agent, customer: CustomerIndex, address: string) {
  const canWatch = () => viewable(agent, customer).includes(address);
  const seen = new Set([canWatch()]);
  const stop = agent.afterRequest(() => void seen.add(canWatch()));
  return {
    /** Every value seen, ending with the look taken now. */
    end() {
      stop();
      return [...seen.add(canWatch())];
    },
  };
}

export function ordersOf(eventId: number) {
  return db().ppvOrder.findMany({ where: { eventId }, orderBy: [{ oltName: "asc" }, { port: "asc" }] });
}
