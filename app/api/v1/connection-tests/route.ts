import { route } from "@/lib/http/route";
import { connectionTrial } from "@/lib/inventory/olt-input";
import { testConnection } from "@/lib/inventory/test-connection";

export const POST = route({ role: "admin", body: connectionTrial }, ({ body }) => testConnection(body));
