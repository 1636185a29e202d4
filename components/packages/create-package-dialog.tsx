"use client";

import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { createPackageAction } from "@/app/(console)/packages/actions";
import { Button } from "@/components/ui/button";
import { Dialog, DialogFooter } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { Form, FormError, SubmitButton } from "@/components/ui/form";
import { usePanel } from "@/components/ui/panel";
import { useAction } from "@/components/ui/use-action";
import { paths } from "@/lib/paths";
import { ChannelPicker } from "./channel-picker";

export function CreatePackageDialog(): ReactNode {
  const { panel, close } = usePanel();
  return (
    <Dialog
      open={panel === "create"}
      wide
      onClose={close}
      title="Create package"
      description="Nothing is written to an OLT until it is granted."
    >
      <PackageForm onClose={close} />
    </Dialog>
  );
}

function PackageForm({ onClose }: { onClose: () => void }): ReactNode {
  const router = useRouter();
  const [channels, setChannels] = useState<string[]>([]);
  const call = useAction(createPackageAction, {
    refresh: false,
    onSuccess: ({ id }) => {
      router.replace(paths.package(id));
    },
  });
  return (
    <Form
      call={call}
      onSubmit={(text) => {
        call.run({ name: text("name"), channels });
      }}
    >
      <TextField name="name" label="Name" autoComplete="off" />
      <ChannelPicker chosen={channels} onChange={setChannels} />
      <FormError />
      <DialogFooter>
        <Button onClick={onClose}>Cancel</Button>
        <SubmitButton>Create package</SubmitButton>
      </DialogFooter>
    </Form>
  );
}
