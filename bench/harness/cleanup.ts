import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";

/** What must be undone when a benchmark ends, latest first. */
export class Cleanup {
  private readonly steps: (() => unknown)[] = [];

  defer(step: () => unknown): void {
    this.steps.push(step);
  }

  async scratchFolder(): Promise<string> {
    const folder = await mkdtemp(path.join(tmpdir(), "lineup-bench-"));
    this.defer(() => rm(folder, { recursive: true }));
    return folder;
  }

  async run(): Promise<void> {
    for (let step = this.steps.pop(); step; step = this.steps.pop()) await step();
  }
}
