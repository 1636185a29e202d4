"use client";

import clsx from "clsx";
import { Upload as UploadIcon } from "lucide-react";
import { useId, useRef, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { ImportKind } from "@/lib/imports/fields";
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from "@/lib/imports/limits";
import type { Upload } from "./send-file";

const KINDS = {
  customers: {
    formats: "CSV, TSV or xlsx",
    example: "olt,onu,port,name,account,channels\nnorth-1,0,101,Ada Example,A-0001,Sports 1|Family",
  },
  channels: {
    formats: "CSV, TSV, xlsx or an M3U playlist",
    example: "address,name,number,premium\n239.1.0.1,Sports 1,101,premium",
  },
};

interface FilePickerProps {
  kind: ImportKind;
  pasted: string;
  onPaste: (text: string) => void;
  onChoose: (upload: Upload) => void;
  barred: string | undefined;
}

export function FilePicker({ kind, pasted, onPaste, onChoose, barred }: FilePickerProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const pasteId = useId();
  const hydrated = useHydrated();
  const [isOver, setIsOver] = useState(false);
  const [fault, setFault] = useState<string | null>(null);

  async function choose(file: File | undefined): Promise<void> {
    if (!file) return;
    const refusal = barred ?? (file.size > MAX_FILE_BYTES ? FILE_TOO_LARGE : null);
    setFault(refusal);
    if (refusal) return;
    try {
      onChoose({ name: file.name, content: new Blob([await file.arrayBuffer()]) });
    } catch {
      setFault(
        `${file.name} could not be read. Choose a file, not a folder, and close it in other programs.`,
      );
    }
  }

  return (
    <Card>
      <div className="grid gap-4 lg:grid-cols-2">
        <div
          className={clsx(
            "flex flex-col items-center justify-center gap-2 rounded-lg border border-dashed px-4 py-8 text-center",
            isOver ? "border-accent-solid bg-accent-soft" : "border-line-strong bg-subtle",
          )}
          onDragOver={(event) => {
            event.preventDefault();
            setIsOver(true);
          }}
          onDragLeave={() => {
            setIsOver(false);
          }}
          onDrop={(event) => {
            event.preventDefault();
            setIsOver(false);
            void choose(event.dataTransfer.files[0]);
          }}
        >
          <UploadIcon className="size-5 text-faint" />
          <p className="font-medium">Drop a file here</p>
          <p className="mb-1 text-xs text-muted">{KINDS[kind].formats}, up to 500,000 rows and 100 MB</p>
          <Button variant="primary" disabledReason={barred} onClick={() => input.current?.click()}>
            Choose a file
          </Button>
          <input
            ref={input}
            type="file"
            hidden
            onChange={({ target }) => {
              void choose(target.files?.[0]);
              target.value = "";
            }}
          />
        </div>
        <div className="flex flex-col gap-2">
          <label htmlFor={pasteId} className="font-medium">
            Or paste rows, with their header
          </label>
          <textarea
            id={pasteId}
            rows={6}
            wrap="off"
            spellCheck={false}
            disabled={!hydrated}
            placeholder={KINDS[kind].example}
            className="w-full flex-1 rounded-md border border-line-strong bg-raised px-2.5 py-2 font-mono text-xs -outline-offset-1"
            value={pasted}
            onChange={({ target }) => {
              onPaste(target.value);
            }}
          />
          <Button
            className="self-end"
            disabledReason={barred ?? (pasted.trim() === "" ? "Paste some rows first." : null)}
            onClick={() => void choose(new File([pasted], "Pasted text"))}
          >
            Read pasted text
          </Button>
        </div>
      </div>
      {fault && (
        <div className="mt-4">
          <Notice tone="bad">{fault}</Notice>
        </div>
      )}
    </Card>
  );
}
