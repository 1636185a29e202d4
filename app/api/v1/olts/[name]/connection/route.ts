import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { getOltConnection } from "@/lib/inventory/get-olt-connection";

export const GET = route({ role: "viewer", params: byName }, ({ params }) => getOltConnection(params));
