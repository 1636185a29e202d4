import { route } from "@/lib/http/route";
import { exportArchive } from "@/lib/ppv/export-orders";
import { eventFilter } from "@/lib/ppv/filters";

export const GET = route({ role: "viewer", query: eventFilter }, ({ query }) => exportArchive(query));
