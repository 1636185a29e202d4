"use client";

import { Upload } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { matchAccountsAction } from "@/app/(console)/customers/actions";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { TextAreaField } from "@/components/ui/field";
import { Form, FormError, SubmitButton } from "@/components/ui/form";
import { useAction } from "@/components/ui/use-action";
import { useHydrated } from "@/components/ui/use-hydrated";
import type { AccountMatch } from "@/lib/customers/match-accounts";
import type { ActionResult } from "@/lib/http/action-result";
import { AccountResults } from "./account-results";

/** Below what a server action may carry. */
const MOST_MB = 8;

export type Matched = AccountMatch & { source: string };

async function lookUp(list: string | File): Promise<ActionResult<Matched>> {
  if (new Blob([list]).size > MOST_MB * 2 ** 20) {
    const message = `This is over ${MOST_MB} MB. Keep only the column of accounts, or choose by filter.`;
    return { ok: false, code: "too-large", message, fieldErrors: {} };
  }
  const result = await matchAccountsAction(list);
  const source = typeof list === "string" ? "the pasted list" : list.name;
  return result.ok ? { ok: true, value: { ...result.value, source } } : result;
}

interface AccountsProps {
  matched: Matched | null;
  onMatch: (matched: Matched | null) => void;
}

export function AccountsCard({ matched, onMatch }: AccountsProps): ReactNode {
  const [text, setText] = useState("");
  const hydrated = useHydrated();
  const picker = useRef<HTMLInputElement>(null);
  const call = useAction(lookUp, { onSuccess: onMatch, refresh: false });

  function match(list: string | File): void {
    onMatch(null);
    call.run(list);
  }

  return (
    <>
      <Card>
        <Form
          call={call}
          onSubmit={() => {
            match(text);
          }}
        >
          <TextAreaField
            name="accounts"
            label="Accounts"
            hint='One on each line, or with commas between them. A CSV, TSV or xlsx file with several columns needs one headed "Account".'
            rows={6}
            spellCheck={false}
            readOnly={!hydrated || call.pending}
            value={text}
            onChange={(event) => {
              setText(event.target.value);
              onMatch(null);
            }}
          />
          <FormError />
          <div className="flex gap-2">
            <SubmitButton
              variant="secondary"
              disabledReason={text.trim() ? null : "Paste some accounts first."}
            >
              Find customers
            </SubmitButton>
            <Button
              disabledReason={call.pending ? "Wait for this list first." : null}
              onClick={() => picker.current?.click()}
            >
              <Upload /> Choose a file
            </Button>
            <input
              ref={picker}
              type="file"
              hidden
              accept=".csv,.tsv,.txt,.xlsx"
              onChange={({ target }) => {
                const file = target.files?.[0];
                if (file) match(file);
                // So that the same file, once corrected, can be chosen again.
                target.value = "";
              }}
            />
          </div>
        </Form>
      </Card>
      {matched && <AccountResults match={matched} source={matched.source} />}
    </>
  );
}
