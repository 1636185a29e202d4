"use client";

import { FileSpreadsheet } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import type { ImportKind } from "@/lib/imports/fields";
import { ColumnGuide } from "./column-guide";
import { FilePicker } from "./file-picker";
import { ImportReview } from "./import-review";
import type { Upload } from "./send-file";

interface ImportFlowProps {
  kind: ImportKind;
  /** Those on which channels can be placed. */
  olts: string[];
  barred: string | undefined;
}

export function ImportFlow({ kind, olts, barred }: ImportFlowProps): ReactNode {
  const [upload, setUpload] = useState<Upload | null>(null);
  // Kept here, so that it is still there to be corrected after a review.
  const [pasted, setPasted] = useState("");
  if (!upload) {
    return (
      <>
        <FilePicker kind={kind} pasted={pasted} onPaste={setPasted} onChoose={setUpload} barred={barred} />
        <ColumnGuide kind={kind} />
      </>
    );
  }
  return (
    <>
      <div className="flex items-center gap-3 rounded-lg border px-4 py-2.5">
        <FileSpreadsheet className="text-faint" />
        <p className="min-w-0 flex-1 font-medium wrap-anywhere">{upload.name}</p>
        <Button
          onClick={() => {
            setUpload(null);
          }}
        >
          Start over
        </Button>
      </div>
      <ImportReview kind={kind} upload={upload} olts={olts} />
    </>
  );
}
