import { readFile } from "node:fs/promises";

/** How many datagrams the system has dropped for want of room in a socket's buffer. Only Linux tells. */
export async function readSocketDrops({ family, port }: { family: string; port: number }): Promise<number> {
  const table = await readFile(family === "IPv6" ? "/proc/net/udp6" : "/proc/net/udp", "latin1").catch(
    () => "",
  );
  const suffix = `:${port.toString(16).toUpperCase().padStart(4, "0")}`;
  const row = table
    .split("\n")
    .map((line) => line.trim().split(/\s+/))
    .find(([, local]) => local?.endsWith(suffix));
  return Number(row?.at(-1) ?? 0);
}
