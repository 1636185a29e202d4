import { db } from "@/lib/db/client";
import { LineupError } from "@/lib/errors";
import { problemResponse } from "@/lib/http/problem";
import { waitingFor } from "@/lib/runtime/readiness";

export const dynamic = "force-dynamic";

const DATABASE_PATIENCE_MS = 5000;

/** Open to anybody, so it names what is not ready and nothing more. */
export async function GET(): Promise<Response> {
  const waiting = [...waitingFor(), ...((await databaseAnswers()) ? [] : ["database"])];
  if (waiting.length === 0) return Response.json({ status: "ok" });
  return problemResponse(new LineupError("unavailable", `Waiting for: ${waiting.join(", ")}.`));
}

function databaseAnswers(): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, DATABASE_PATIENCE_MS, false);
    void db().$queryRaw`SELECT 1`
      .then(
        () => resolve(true),
        () => resolve(false),
      )
      .finally(() => clearTimeout(timer));
  });
}
