import { paging } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { listArchives } from "@/lib/inventory/archives";

export const GET = route({ role: "viewer", query: paging }, ({ query }) => listArchives(query));
