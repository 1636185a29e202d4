import { byName } from "@/app/api/v1/parameters";
import { route } from "@/lib/http/route";
import { getSystem } from "@/lib/system/get-system";

export const GET = route({ role: "viewer", params: byName }, ({ params }) => getSystem(params));
