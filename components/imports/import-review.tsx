"use client";

import clsx from "clsx";
import { useState, type ReactNode } from "react";
import { ChangeWatch } from "@/components/changes/change-watch";
import { usePreview } from "@/components/changes/use-preview";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { formatCount } from "@/components/ui/format";
import { Notice } from "@/components/ui/notice";
import type { ImportKind } from "@/lib/imports/fields";
import type { ImportPreview } from "@/lib/imports/preview-import";
import { paths } from "@/lib/paths";
import { ApplyForm, type Applied } from "./apply-form";
import { BadRows } from "./bad-rows";
import type { Choices } from "./choices";
import { ColumnMatcher } from "./column-matcher";
import { ImportChoices } from "./import-choices";
import { sendFile, type Upload } from "./send-file";

/** One file, from its columns to the change that it makes. */
export function ImportReview({
  kind,
  upload,
  olts,
}: {
  kind: ImportKind;
  upload: Upload;
  olts: string[];
}): ReactNode {
  const [choices, setChoices] = useState<Choices>({});
  // A new round asks about the same file and choices again.
  const [round, setRound] = useState(0);
  const [applied, setApplied] = useState<Applied | null>(null);
  const { previewed, outdated } = usePreview(
    { url: paths.importUpload(kind, choices), round },
    ({ url }, signal) => sendFile<ImportPreview>(url, upload, signal),
  );
  if (!previewed) return <Notice tone="busy">Reading the file and checking every row…</Notice>;

  const { result, idempotencyKey } = previewed;
  const file = result.ok ? result.value.file : null;
  const choosing = {
    kind,
    choices,
    onChoose: (changes: Choices) => {
      setChoices({ ...choices, ...changes });
    },
  };
  function checkAgain(): void {
    setApplied(null);
    setRound(round + 1);
  }

  return (
    <>
      {file && <ColumnMatcher {...choosing} file={file} />}
      <ImportChoices {...choosing} olts={olts} isWorkbook={/\.xls[xm]$/i.test(upload.name)} />
      <div aria-busy={outdated} className={clsx("flex flex-col gap-5", outdated && "animate-pulse")}>
        {!result.ok && (
          <Notice tone="bad" action={<Button onClick={checkAgain}>Try again</Button>}>
            {result.message}
          </Notice>
        )}
        {file?.obstacle && (
          <Notice tone="bad" title="Match the columns first">
            {file.obstacle}
          </Notice>
        )}
        {file && !file.obstacle && file.notes.length > 0 && (
          <Notice tone="warn">
            {file.notes.map((note) => (
              <p key={note}>{note}</p>
            ))}
          </Notice>
        )}
        {file && file.badRows > 0 && <BadRows file={file} />}
        {result.ok && (
          <ApplyForm
            // Skipping and confirming are agreed to for one preview.
            key={idempotencyKey}
            preview={result.value}
            upload={upload}
            outdated={outdated}
            urlFor={(skipBadRows) =>
              paths.importUpload(kind, { ...choices, skipBadRows, apply: idempotencyKey })
            }
            onApplied={setApplied}
          />
        )}
      </div>
      {applied && (
        <Dialog
          open
          onClose={checkAgain}
          title={`Import ${kind}`}
          description={
            applied.skipped > 0 ? `Skipped ${formatCount(applied.skipped, "bad row")}.` : undefined
          }
        >
          <ChangeWatch submitted={applied.change} onClose={checkAgain} />
        </Dialog>
      )}
    </>
  );
}
