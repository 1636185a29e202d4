"use client";

import { useState, type ReactNode } from "react";
import { ChangePreviewPanel } from "@/components/changes/change-preview";
import { whatToType } from "@/components/changes/safeguards";
import { Card } from "@/components/ui/card";
import { ConfirmationField, untyped } from "@/components/ui/confirmation";
import { CheckboxField } from "@/components/ui/field";
import { Form, FormError, SubmitButton } from "@/components/ui/form";
import { formatCount, formatNumber } from "@/components/ui/format";
import { useAction } from "@/components/ui/use-action";
import type { ChangeView } from "@/lib/changes/get-change";
import type { CatalogForecast } from "@/lib/imports/check-channels";
import type { ImportPreview } from "@/lib/imports/preview-import";
import { sendFile, type Upload } from "./send-file";

export interface Applied {
  change: ChangeView;
  skipped: number;
}

interface ApplyFormProps {
  preview: ImportPreview;
  upload: Upload;
  outdated: boolean;
  urlFor: (skipBadRows: boolean) => string;
  onApplied: (applied: Applied) => void;
}

export function ApplyForm({ preview, upload, outdated, urlFor, onApplied }: ApplyFormProps): ReactNode {
  const { file, change, mayCutOff } = preview;
  const [skips, setSkips] = useState(false);
  const [typed, setTyped] = useState("");
  const call = useAction((url: string) => sendFile<Applied>(url, upload), {
    refresh: false,
    onSuccess: onApplied,
  });
  if (!change) return null;

  const toType = whatToType("import-customers", change, { danger: mayCutOff });
  const obstacle =
    (outdated ? "Checking the file again…" : null) ??
    (file.badRows > 0 && !skips ? "Correct the bad rows, or choose to skip them." : null) ??
    untyped(toType, typed);

  return (
    <Card title="What the import would do">
      <Form
        call={call}
        onSubmit={() => {
          if (!obstacle) call.run(urlFor(skips));
        }}
      >
        {(change.counts.total > 0 || !file.catalog) && <ChangePreviewPanel preview={change} />}
        {file.catalog && <p>{describeCatalog(file.catalog, change.counts.total > 0)}</p>}
        <ConfirmationField toType={toType} value={typed} onChange={setTyped} />
        <FormError />
        <div className="flex flex-wrap items-center justify-end gap-x-5 gap-y-3">
          {file.badRows > 0 && (
            <CheckboxField
              name="skipBadRows"
              label={`Skip ${formatCount(file.badRows, "bad row")}`}
              checked={skips}
              onChange={({ target }) => {
                setSkips(target.checked);
              }}
            />
          )}
          <SubmitButton variant={toType === null ? "primary" : "danger"} disabledReason={obstacle}>
            Import {formatCount(file.rows - file.badRows, "row")}
          </SubmitButton>
        </div>
      </Form>
    </Card>
  );
}

function describeCatalog({ added, edited, unchanged }: CatalogForecast, reachesOlts: boolean): string {
  const counts = `${formatCount(added, "channel")} new, ${formatNumber(edited)} edited, ${formatNumber(unchanged)} unchanged`;
  return `In the catalogue: ${counts}.${reachesOlts ? "" : " Nothing is written to an OLT."}`;
}
