import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";

/** A folder that only this user can enter, as `mktemp -d` makes. The test's end removes it. */
export async function scratchFolder() {
  const folder = await mkdtemp(path.join(tmpdir(), "lineup-test-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}
