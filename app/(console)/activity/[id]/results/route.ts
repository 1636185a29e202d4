import { exportResults } from "@/lib/changes/export-results";
import { viewerRoute } from "@/lib/http/viewer-route";

export const GET = viewerRoute<{ id: string }>(({ params }) => exportResults(params));
