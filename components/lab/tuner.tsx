"use client";

import { useState, type ReactNode } from "react";
import { labAction } from "@/app/(console)/lab/actions";
import { customerLabel } from "@/components/customers/customer-label";
import { Button } from "@/components/ui/button";
import { CheckboxField, SelectField } from "@/components/ui/field";
import { Form, FormError, SubmitButton } from "@/components/ui/form";
import { formatList } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { useAction } from "@/components/ui/use-action";
import type { CustomerMatch } from "@/lib/customers/search-customers";
import type { Tuning } from "@/lib/lab/protocol";
import type { RemoteChoices } from "@/lib/lab/remote-choices";
import { paths } from "@/lib/paths";

interface TunerProps {
  customer: CustomerMatch;
  channels: RemoteChoices["channels"];
  watching: string[];
  barred?: string;
}

export function Tuner({ customer, channels, watching, barred }: TunerProps): ReactNode {
  const [asked, setAsked] = useState("");
  const [tuning, setTuning] = useState<Tuning>();
  const call = useAction(labAction, { onSuccess: (result) => setTuning(result.tuning) });
  const home = { olt: customer.olt, customer: { onu: customer.onu, port: customer.port } };
  const nameOf = (address: string): string =>
    channels.find((channel) => channel.address === address)?.name ?? address;

  return (
    <Form
      call={call}
      className="p-4"
      onSubmit={(text) => {
        setTuning(undefined);
        setAsked(text("address"));
        call.run({
          command: "tune",
          ...home,
          address: text("address"),
          keepOthers: text("keepOthers") !== "",
        });
      }}
    >
      <p className="wrap-anywhere">
        <Link href={paths.customer(customer)}>{customerLabel(customer)}</Link>{" "}
        <span className="text-muted">
          is watching {watching.length > 0 ? formatList(watching.map(nameOf)) : "nothing"}.
        </span>
      </p>
      <div className="flex flex-wrap items-end gap-2">
        <SelectField
          name="address"
          label="Channel"
          className="w-64"
          options={channels.map(({ address, name, premium }) => ({
            value: address,
            label: premium ? name : `${name} (free)`,
          }))}
        />
        <SubmitButton disabledReason={barred}>Tune</SubmitButton>
        <Button
          disabledReason={barred ?? (watching.length === 0 ? "Nothing is on." : null)}
          onClick={() => call.run({ command: "switch-off", ...home })}
        >
          Switch off
        </Button>
      </div>
      <CheckboxField
        name="keepOthers"
        label="On another television"
        hint="What is on stays on, so the limits on streams and bandwidth come into play."
      />
      <FormError />
      {tuning && (
        <Notice
          tone={tuning.allowed ? "good" : "bad"}
          title={`${tuning.allowed ? "Allowed" : "Denied"}: ${nameOf(asked)}`}
        >
          {tuning.reason}
        </Notice>
      )}
    </Form>
  );
}
