import { readFileSync } from "node:fs";
import path from "node:path";

// A small installation as release 0.1.0 stored it. Every later release has to open it, so never make it again.

const inFixtures = (name: string) => path.join(import.meta.dirname, name);

/** Both of its OLTs are paused, so that nothing is sent to the ports that they had. */
export const RELEASED_BACKUP = inFixtures("0.1.0.backup");

export const RELEASED: {
  secret: string;
  token: string;
  admin: { email: string; password: string };
  /** The reference OLT "north" at that time. */
  north: object;
  /** What that release answered, less what depends on the time or on a hold. */
  answers: { route: string; params: Record<string, string>; query: string; body: object }[];
} = JSON.parse(readFileSync(inFixtures("0.1.0.json"), "utf8"));
