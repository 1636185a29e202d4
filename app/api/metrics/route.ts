import { route } from "@/lib/http/route";
import { readMetrics } from "@/lib/metrics/read-metrics";

export const GET = route({ summary: "Read the metrics", role: "viewer" }, async () => {
  const registry = await readMetrics();
  return new Response(await registry.metrics(), { headers: { "content-type": registry.contentType } });
});
