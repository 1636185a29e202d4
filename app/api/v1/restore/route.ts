import { reviewRestore } from "@/lib/backup/review-restore";
import { route } from "@/lib/http/route";
import { restoreReview } from "@/lib/openapi/answers/olts";

export const GET = route(
  { summary: "Review what a restore holds", role: "viewer", answer: restoreReview },
  () => reviewRestore(),
);
