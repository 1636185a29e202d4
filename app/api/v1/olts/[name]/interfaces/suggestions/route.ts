import { byName, wholeNumber } from "@/app/api/v1/parameters";
import { interfaceSearch, suggestInterfaces } from "@/lib/customers/suggest-interfaces";
import { route } from "@/lib/http/route";
import { interfaceSuggestions } from "@/lib/openapi/answers/olt-details";

const { q, near } = interfaceSearch.shape;
const search = interfaceSearch
  .omit({ olt: true })
  .extend({ q: q.default(""), near: wholeNumber.pipe(near.unwrap()).optional() });

export const GET = route(
  {
    summary: "Suggest a port or an ONU for a customer",
    role: "viewer",
    params: byName,
    query: search,
    answer: interfaceSuggestions,
    example: { query: { role: "port" } },
  },
  async ({ params, query }) => ({
    suggestions: await suggestInterfaces({ olt: params.name, ...query }),
  }),
);
