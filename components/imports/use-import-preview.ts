import { useEffect, useState } from "react";
import type { ActionResult } from "@/lib/http/action-result";
import type { ImportPreview } from "@/lib/imports/preview-import";
import { sendFile, type Upload } from "./send-file";

/** Lets typing settle before the file is sent again. */
const PAUSE_MS = 250;

export interface PreviewedImport {
  url: string;
  round: number;
  result: ActionResult<ImportPreview>;
  /** One for each preview, so that a double click, or a retry after a lost answer, makes one change. */
  idempotencyKey: string;
}

/** The latest preview of a file. A new `round` asks again. While it is `outdated` it must not be applied. */
export function useImportPreview(
  upload: Upload,
  { url, round }: { url: string; round: number },
): { previewed: PreviewedImport | null; outdated: boolean } {
  const [previewed, setPreviewed] = useState<PreviewedImport | null>(null);
  useEffect(() => {
    const overtaken = new AbortController();
    async function load(): Promise<void> {
      const result = await sendFile<ImportPreview>(url, upload, overtaken.signal);
      const idempotencyKey = crypto.getRandomValues(new Uint32Array(4)).join("-");
      if (!overtaken.signal.aborted) setPreviewed({ url, round, result, idempotencyKey });
    }
    const timer = setTimeout(() => void load(), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      overtaken.abort();
    };
  }, [upload, url, round]);
  return { previewed, outdated: previewed?.url !== url || previewed.round !== round };
}
