import { orNotFound } from "@/components/ui/page-errors";
import { requireActor } from "@/lib/auth/require-actor";
import { exportResults } from "@/lib/changes/export-results";

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  await requireActor("viewer");
  return orNotFound(exportResults({ id: (await params).id }));
}
