import { setTimeout as sleep } from "node:timers/promises";
import { log } from "@/lib/log";

const RETRY_MS = 500;

interface ChoreOptions {
  what: string;
  restMs: number | ((workedMs: number) => number);
  work: () => Promise<void>;
}

/** Work that starts at once when asked for, never overlaps itself, rests between runs, and is repeated if it fails. */
export class Chore {
  private isWanted = false;
  private isStopped = false;
  private isFailing = false;
  private running: Promise<void> | null = null;

  constructor(private readonly options: ChoreOptions) {}

  ask(): void {
    this.isWanted = true;
    if (!this.isStopped) this.running ??= this.run();
  }

  /** Finishes what was asked for, unless that fails. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.running;
  }

  private async run(): Promise<void> {
    const { what, restMs, work } = this.options;
    do {
      this.isWanted = false;
      const startedAt = performance.now();
      try {
        await work();
        this.isFailing = false;
      } catch (error) {
        if (!this.isFailing) log.warn({ err: error }, `Could not ${what}; trying again`);
        this.isFailing = true;
        if (this.isStopped) break;
        this.ask();
      }
      const rest = typeof restMs === "number" ? restMs : restMs(performance.now() - startedAt);
      if (!this.isStopped) await sleep(this.isFailing ? RETRY_MS : rest);
    } while (this.hasWork());
    this.running = null;
  }

  private hasWork(): boolean {
    return this.isWanted;
  }
}
