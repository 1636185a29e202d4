import { requireActor } from "@/lib/auth/require-actor";
import { customerFilter } from "@/lib/customers/filter";
import { searchCustomers } from "@/lib/customers/search-customers";
import { parseInput } from "@/lib/http/parse-input";
import { problemResponse } from "@/lib/http/problem";

/** A route and not an action, since actions queue and each keystroke should overtake the last. */
export async function GET(request: Request): Promise<Response> {
  await requireActor("viewer");
  try {
    const q = parseInput(customerFilter.shape.q.unwrap(), new URL(request.url).searchParams.get("q") ?? "");
    return Response.json(await searchCustomers({ q }), { headers: { "cache-control": "no-store" } });
  } catch (error) {
    return problemResponse(error);
  }
}
