import { orNotFound } from "@/components/ui/page-errors";
import { requireActor } from "@/lib/auth/require-actor";
import { downloadResponse } from "@/lib/imports/download-response";
import { exportArchivedCustomers } from "@/lib/imports/export-customers";
import { datedName, sheetFormat } from "@/lib/imports/sheet-response";
import { getArchive } from "@/lib/inventory/archives";
import { exportArchive } from "@/lib/inventory/export-archive";

/** With a `format`, the customers as a file to import. Without, the whole archive as JSON. */
export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  await requireActor("viewer");
  const archive = await orNotFound(getArchive({ id: Number((await params).id) }));
  const { data: format } = sheetFormat.safeParse(new URL(request.url).searchParams.get("format"));
  if (format) return exportArchivedCustomers({ archive, format });
  const fileName = `${datedName(archive.name, archive.removedAt)}.json`;
  return downloadResponse({ fileName, type: "application/json", pieces: exportArchive(archive) });
}
