import type { Database } from "@/lib/db/client";
import { Prisma, type Olt } from "@/lib/db/generated/client";
import { LineupError } from "@/lib/errors";

export async function findOlt(tx: Database, name: string): Promise<Olt> {
  // Postgres refuses to compare with a NUL, which a URL can carry.
  const olt = name.includes("\0") ? null : await tx.olt.findUnique({ where: { name } });
  if (!olt) throw new LineupError("not-found", `There is no OLT named "${name}".`);
  return olt;
}

/** Holds the row until the transaction ends, so that what is audited as "before" really was. */
export async function findOltForUpdate(tx: Database, name: string): Promise<Olt> {
  const { id } = await findOlt(tx, name);
  await tx.$executeRaw`SELECT 1 FROM "Olt" WHERE id = ${id} FOR NO KEY UPDATE`;
  return findOlt(tx, name);
}

/** The unique index decides, since two requests may both find a name free. */
export async function claimingName<Result>(name: string, write: Promise<Result>): Promise<Result> {
  try {
    return await write;
  } catch (error) {
    if (error instanceof Prisma.PrismaClientKnownRequestError && error.code === "P2002") {
      throw new LineupError("conflict", `There is already an OLT named "${name}".`, "name");
    }
    throw error;
  }
}
