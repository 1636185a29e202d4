import { requireActor } from "@/lib/auth/require-actor";
import { exportEvents } from "@/lib/events/export-events";
import { eventFilter } from "@/lib/events/filter";
import { parseInput } from "@/lib/http/parse-input";
import { problemResponse } from "@/lib/http/problem";

export async function GET(request: Request): Promise<Response> {
  await requireActor("viewer");
  try {
    return await exportEvents(parseInput(eventFilter, Object.fromEntries(new URL(request.url).searchParams)));
  } catch (error) {
    return problemResponse(error);
  }
}
