import { requireActor } from "@/lib/auth/require-actor";
import { problemResponse } from "./problem";

/** A read that a page asks for, such as a download. Whoever is signed out is sent to sign in. */
export function viewerRoute<Params>(
  handler: (call: { params: Params; query: Record<string, string> }) => Response | Promise<Response>,
): (request: Request, context: { params: Promise<Params> }) => Promise<Response> {
  return async (request, { params }) => {
    await requireActor("viewer");
    try {
      const given = [...new URL(request.url).searchParams].filter(([, value]) => value !== "");
      return await handler({ params: await params, query: Object.fromEntries(given) });
    } catch (error) {
      return problemResponse(error);
    }
  };
}
