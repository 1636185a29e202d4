import type { ReactNode } from "react";
import { formatCount } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { PanelButton } from "@/components/ui/panel";
import { listEntries } from "@/lib/catalog/list-entries";
import { paths } from "@/lib/paths";

export async function UnnamedNotice({ barred }: { barred?: string }): Promise<ReactNode> {
  const unnamed = (await listEntries()).filter(({ name, address }) => name === address).length;
  if (unnamed === 0) return null;
  return (
    <Notice
      title={`${formatCount(unnamed, "channel has", "channels have")} no name yet`}
      action={
        <PanelButton panel="name-channels" size="sm" disabledReason={barred}>
          Name channels
        </PanelButton>
      }
    >
      An OLT knows only addresses. Type the names, or{" "}
      <Link href={paths.imports("channels")}>import a playlist or a sheet</Link>.
    </Notice>
  );
}
