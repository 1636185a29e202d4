import { db } from "@/lib/db/client";
import { runOltJob } from "@/lib/runtime/jobs";
import { getSystem } from "@/lib/system/get-system";
import { change, startOlt } from "./fleet";

type Options = NonNullable<Parameters<typeof startOlt>[0]>;

/** A reference ISAM, connected, on a clock that a test can move on. */
export async function startIsam(options: Options = {}) {
  let aheadMs = 0;
  const now = () => Date.now() + aheadMs;
  const olt = await startOlt({
    isRunning: true,
    now,
    ...options,
    switches: { isam: true, ...options.switches },
  });
  const { id, name } = olt;
  return {
    ...olt,
    system: () => getSystem({ name }),
    pass: (seconds: number) => void (aheadMs += seconds * 1000),
    /** Asks this ISAM for a change, and writes it. */
    ask: (action: string, more: object = {}) => change({ action, olt: name, ...more }),
    /** Runs the poll as if its time had come. */
    poll: async () => {
      await db().isamState.updateMany({ where: { oltId: id }, data: { dueAt: new Date(0) } });
      await runOltJob("poll-system", id);
    },
  };
}
