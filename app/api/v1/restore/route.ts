import { reviewRestore } from "@/lib/backup/review-restore";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer" }, () => reviewRestore());
