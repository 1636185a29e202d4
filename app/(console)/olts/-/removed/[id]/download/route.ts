import { viewerRoute } from "@/lib/http/viewer-route";
import { downloadResponse } from "@/lib/imports/download-response";
import { exportArchivedCustomers } from "@/lib/imports/export-customers";
import { datedName, sheetFormat } from "@/lib/imports/sheet-response";
import { getArchive } from "@/lib/inventory/archives";
import { exportArchive } from "@/lib/inventory/export-archive";

/** With a `format`, the customers as a file to import. Without, the whole archive as JSON. */
export const GET = viewerRoute<{ id: string }>(async ({ params, query }) => {
  const archive = await getArchive({ id: Number(params.id) });
  const { data: format } = sheetFormat.unwrap().safeParse(query.format);
  if (format) return exportArchivedCustomers({ archive, format });

  const fileName = `${datedName(archive.name, archive.removedAt)}.json`;
  return downloadResponse({ fileName, type: "application/json", pieces: exportArchive(archive) });
});
