import { once } from "node:events";
import { log } from "@/lib/log";
import { keepRunning } from "./keep-running";
import { startRoleProcess, type RoleLaunch, type RoleProcess } from "./role-process";

const START_UP = "start-up";

export class Supervisor {
  readonly #stoppers: (() => Promise<void>)[] = [];
  readonly #roles = new Map<string, RoleProcess>();
  readonly #waitingFor = new Set([START_UP]);

  constructor(readonly signal: AbortSignal) {}

  /** Things stop in the reverse of the order in which they were added. */
  onStop(stop: () => Promise<void>): void {
    this.#stoppers.push(stop);
  }

  /** A role that fails to start is an error. One that dies later is started again. */
  async startRoles(launches: RoleLaunch[]): Promise<void> {
    const kept: { stop: () => Promise<void> }[] = [];
    // Side by side, so that roles that hang cost their patience once.
    this.onStop(async () => {
      await Promise.all(kept.map(({ stop }) => stop()));
    });
    const outcomes = await Promise.allSettled(
      launches.map(async (launch) => {
        const start = (signal: AbortSignal): Promise<RoleProcess> => this.#startRole(launch, signal);
        kept.push(keepRunning({ name: launch.name, first: await start(this.signal), start }));
      }),
    );
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }

  async restartRole(name: string): Promise<void> {
    await this.#roles.get(name)?.stop();
  }

  /** Waits for work that is safe to drop halfway, unless a stop is asked for first. */
  async unlessStopped(work: Promise<unknown>): Promise<void> {
    await Promise.race([work, this.stopAsked()]);
    this.signal.throwIfAborted();
  }

  async stopAsked(): Promise<void> {
    if (!this.signal.aborted) await once(this.signal, "abort");
  }

  markStarted(): void {
    this.#setReady(START_UP, true);
  }

  async stopAll(): Promise<void> {
    for (const stop of this.#stoppers.splice(0).reverse()) {
      await stop().catch((error: unknown) => log.error({ err: error }, "A part did not stop cleanly"));
    }
  }

  async #startRole(launch: RoleLaunch, signal: AbortSignal): Promise<RoleProcess> {
    const role = await startRoleProcess(launch, signal);
    this.#roles.set(launch.name, role);
    this.#setReady(launch.name, true);
    void role.exited.then(() => this.#setReady(launch.name, false));
    return role;
  }

  #setReady(part: string, ready: boolean): void {
    if (ready) this.#waitingFor.delete(part);
    else this.#waitingFor.add(part);
    for (const role of this.#roles.values())
      role.send({ kind: "readiness", waitingFor: [...this.#waitingFor] });
  }
}

/**
 * Runs `start`, prints the greeting that it returns, and waits for Ctrl-C or a signal. Then, or if
 * starting failed, it stops all that was started.
 */
export async function supervise(start: (supervisor: Supervisor) => Promise<string>): Promise<void> {
  const stopping = new AbortController();
  // Repeats are ignored: under npm one Ctrl-C arrives twice, from the terminal and from npm.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => stopping.abort());
  // Signal handlers alone do not keep Node running, and between two restarts there may be nothing else.
  const keepAlive = setInterval(() => undefined, 2 ** 30);

  const supervisor = new Supervisor(stopping.signal);
  try {
    const greeting = await start(supervisor);
    supervisor.markStarted();
    console.log(greeting);
    await supervisor.stopAsked();
  } catch (error) {
    if (!stopping.signal.aborted) throw error;
  } finally {
    await supervisor.stopAll();
    clearInterval(keepAlive);
  }
}
