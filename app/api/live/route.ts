import { requireActor } from "@/lib/auth/require-actor";
import { liveStream } from "./live-stream";

export async function GET(): Promise<Response> {
  await requireActor("viewer");
  return new Response(liveStream(), {
    headers: {
      "content-type": "text/event-stream",
      // Neither Next's compression nor a reverse proxy may hold events back.
      "cache-control": "no-store, no-transform",
      "x-accel-buffering": "no",
    },
  });
}
