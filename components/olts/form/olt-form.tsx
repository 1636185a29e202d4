"use client";

import { PlugZap } from "lucide-react";
import { useRouter } from "next/navigation";
import { useRef, useState, type ReactNode } from "react";
import { addOltAction, editOltAction, testConnectionAction } from "@/app/(console)/olts/actions";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { TextField } from "@/components/ui/field";
import { Form, FormError, SubmitButton, type FormText } from "@/components/ui/form";
import { useAction } from "@/components/ui/use-action";
import { DEFAULT_SNMP_PORT, type NewOlt } from "@/lib/inventory/olt-input";
import type { OltView } from "@/lib/inventory/olt-view";
import { DEFAULT_SETTINGS } from "@/lib/inventory/settings";
import type { ConnectionReport } from "@/lib/inventory/test-connection";
import { paths } from "@/lib/paths";
import { ConnectionResult } from "./connection-result";
import { CredentialsFields } from "./credentials-fields";
import { readConnection } from "./read-form";
import { SettingsFields } from "./settings-fields";

/** Adds an OLT, or edits the one given. */
export function OltForm({ olt }: { olt?: OltView }): ReactNode {
  const router = useRouter();
  const [report, setReport] = useState<ConnectionReport | null>(null);
  const [latest, setLatest] = useState<"test" | "save">("save");
  const isTesting = useRef(false);

  const test = useAction(testConnectionAction, { onSuccess: setReport, refresh: false });
  const save = useAction((text: FormText) => saveOlt(text, olt), {
    onSuccess: ({ name }) => {
      router.push(paths.olt(name));
    },
    refresh: false,
  });

  function submit(text: FormText): void {
    setLatest(isTesting.current ? "test" : "save");
    if (!isTesting.current) {
      save.run(text);
      return;
    }
    setReport(null);
    test.run({ olt: olt?.name, ...readConnection(text) });
  }

  return (
    <Form
      aria-label={olt ? "Edit OLT" : "Add OLT"}
      call={{ pending: save.pending, failure: (latest === "test" ? test : save).failure }}
      onSubmit={submit}
      // A result for other values would mislead.
      onChange={({ target }) => {
        if (!(target instanceof HTMLInputElement && target.name === "name")) setReport(null);
      }}
      // The margin keeps a focused field clear of the buttons that stick to the bottom.
      className="max-w-3xl gap-5 **:scroll-my-24"
    >
      <Card title="Connection">
        <div className="flex flex-col gap-4">
          <div className="grid grid-cols-2 gap-4">
            <TextField
              name="name"
              label="Name"
              hint="Unique, and used in URLs and the API."
              defaultValue={olt?.name}
              autoComplete="off"
            />
            <div className="grid grid-cols-[1fr_5.5rem] gap-4">
              <TextField
                name="host"
                label="Host"
                hint="IPv4, IPv6 or a host name."
                defaultValue={olt?.host}
                spellCheck={false}
                mono
              />
              <TextField
                name="port"
                label="Port"
                inputMode="numeric"
                defaultValue={olt?.port ?? DEFAULT_SNMP_PORT}
                mono
              />
            </div>
            <CredentialsFields current={olt?.snmp ?? null} />
          </div>
          <div className="flex items-center gap-3">
            <Button
              pending={test.pending}
              disabledReason={save.pending ? "The form is being saved." : null}
              onClick={({ currentTarget }) => {
                isTesting.current = true;
                currentTarget.form?.requestSubmit();
                isTesting.current = false;
              }}
            >
              {!test.pending && <PlugZap />} Test connection
            </Button>
            <p className="text-xs text-muted">The test only reads, so it does not try write access.</p>
          </div>
          {report && <ConnectionResult report={report} />}
        </div>
      </Card>
      <SettingsFields settings={olt?.settings ?? DEFAULT_SETTINGS} open={olt !== undefined} />
      <div className="sticky bottom-0 flex flex-col gap-3 border-t bg-surface py-3">
        <FormError />
        <div className="flex gap-2">
          <SubmitButton>{olt ? "Save" : "Add OLT"}</SubmitButton>
          <ButtonLink href={olt ? paths.olt(olt.name) : paths.olts()}>Cancel</ButtonLink>
        </div>
      </div>
    </Form>
  );
}

function saveOlt(text: FormText, olt: OltView | undefined): ReturnType<typeof addOltAction> {
  const { port = DEFAULT_SNMP_PORT, ...typed } = readConnection(text);
  const input = { ...typed, name: text("name"), port };
  if (olt) return editOltAction({ ...input, olt: olt.name, resetSettings: true });
  // With nothing stored there is no secret to remove, and the server names any that is missing.
  return addOltAction({ ...input, snmp: input.snmp as NewOlt["snmp"] });
}
