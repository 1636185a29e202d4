import { customerFilter } from "@/lib/customers/filter";
import { searchCustomers } from "@/lib/customers/search-customers";
import { parseInput } from "@/lib/http/parse-input";
import { viewerRoute } from "@/lib/http/viewer-route";

/** A route and not an action, since actions queue and each keystroke should overtake the last. */
export const GET = viewerRoute(async ({ query }) => {
  const q = parseInput(customerFilter.shape.q.unwrap(), query.q ?? "");
  return Response.json(await searchCustomers({ q }), { headers: { "cache-control": "no-store" } });
});
