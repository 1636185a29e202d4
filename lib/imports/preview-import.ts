import { previewChange, type ChangePreview } from "@/lib/changes/preview-change";
import type { CheckedImport, FileReport, ImportRequest } from "./check-import";

export interface ImportPreview {
  file: FileReport;
  /** Of the good rows. */
  change: ChangePreview | null;
  mayCutOff: boolean;
}

export async function previewImport({ file, request }: CheckedImport): Promise<ImportPreview> {
  return {
    file,
    change: request && (await previewChange({ request })),
    mayCutOff: request !== null && mayCutOff(request),
  };
}

function mayCutOff(request: ImportRequest): boolean {
  if (request.action !== "import-customers") return false;
  return (
    request.exact === true || request.rows.some(({ adminState = "unlocked" }) => adminState !== "unlocked")
  );
}
