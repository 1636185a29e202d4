import type { LookupAddress } from "node:dns";
import { lookup } from "node:dns/promises";
import { isIP } from "node:net";
import { unknownHostError } from "./failures";

/** The host's first address in each family, the system's favourite first. */
export async function resolveHost(host: string): Promise<LookupAddress[]> {
  const literal = host.replace(/^\[(.*)\]$/, "$1");
  if (isIP(literal)) return [{ address: literal, family: isIP(literal) }];
  const found = await lookup(host, { all: true }).catch(() => []);
  if (found.length === 0) throw unknownHostError(host);
  return found.filter(({ family }, i) => found.findIndex((other) => other.family === family) === i);
}
