import { randomBytes } from "node:crypto";
import { link, readFile, rm, writeFile } from "node:fs/promises";
import { errorCode } from "./error-code";

export async function readIfPresent(file: string): Promise<string | undefined> {
  try {
    return await readFile(file, "utf8");
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

/** Creates a file that only its owner can read, whole or not at all. False if it exists. */
export async function createPrivateFile(file: string, content: string): Promise<boolean> {
  const draft = `${file}.${randomBytes(6).toString("hex")}`;
  await writeFile(draft, content, { mode: 0o600, flush: true });
  try {
    await link(draft, file);
    return true;
  } catch (error) {
    if (errorCode(error) === "EEXIST") return false;
    throw error;
  } finally {
    await rm(draft);
  }
}

/** The random secret kept in a file, which is made on first use. */
export async function keptSecret(file: string): Promise<string> {
  const kept = await readIfPresent(file);
  if (kept !== undefined) return kept.trim();
  await createPrivateFile(file, `${randomBytes(32).toString("base64url")}\n`);
  return keptSecret(file);
}
