import { log } from "@/lib/log";
import { setWaitingFor } from "@/lib/runtime/readiness";
import type { RoleOrder, RoleReport } from "./messages";

/** With the supervisor gone, nobody else would end a role that hangs while stopping. */
const STOP_PATIENCE_MS = 4500;

export type Role = {
  stop: () => Promise<void>;
  /** Settles if the role cannot go on. The process then ends, and the supervisor starts another. */
  failed?: Promise<Error>;
};

/** The life of a role's process: it starts, says so, and stops when told to or when the supervisor is gone. */
export async function runAsRole(name: string, start: () => Promise<Role>): Promise<never> {
  process.title = `lineup ${name}`;
  const stopAsked = whenStopIsAsked();
  void stopAsked.then(() => setTimeout(() => process.exit(1), STOP_PATIENCE_MS));

  let role: Role;
  try {
    role = await start();
  } catch (error) {
    await report({ kind: "failed", reason: error instanceof Error ? error.message : String(error) });
    process.exit(1);
  }
  await report({ kind: "ready" });

  const failure = await Promise.race([stopAsked, ...(role.failed ? [role.failed] : [])]);
  if (failure) {
    log.error({ part: name }, failure.message);
    process.exit(1);
  }
  await role.stop();
  process.exit(0);
}

function whenStopIsAsked(): Promise<undefined> {
  return new Promise((resolve) => {
    const stop = (): void => resolve(undefined);
    if (!process.connected) stop();
    process.on("SIGTERM", stop).on("SIGINT", stop).on("disconnect", stop);
    process.on("message", (message) => {
      const order = message as RoleOrder;
      if (order.kind === "stop") stop();
      else setWaitingFor(order.waitingFor);
    });
  });
}

function report(message: RoleReport): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()));
}
