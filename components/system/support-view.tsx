import { FileArchive, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { formatNumber } from "@/components/ui/format";
import { Blank, Mono } from "@/components/ui/mono";
import { PanelButton } from "@/components/ui/panel";
import { RelativeTime } from "@/components/ui/relative-time";
import { Table, type Column } from "@/components/ui/table";
import type { Tone } from "@/components/ui/tone";
import { SUPPORT_FILES_OFF } from "@/lib/system/abilities";
import type { SupportFile } from "@/lib/system/system-view";
import { describeAsamValue, slotName } from "@/lib/system/words";
import type { ViewProps } from "./view-props";

const TONES: Partial<Record<string, Tone>> = { busy: "busy", done: "good", failed: "bad" };

export function SupportView({ olt, system: { supportFiles, scalars }, barred }: ViewProps): ReactNode {
  const files = supportFiles ?? [];
  const columns: Column<SupportFile>[] = [
    {
      header: "Status",
      className: "w-28",
      cell: ({ status }) =>
        status ? (
          <Badge tone={TONES[status]}>{describeAsamValue("asamTechSupportSessionStatus", status)}</Badge>
        ) : (
          <Blank />
        ),
    },
    {
      header: "File",
      className: "wrap-anywhere",
      cell: (file) => (
        <>
          <span className="font-medium">{file.file ?? <Blank />}</span>
          <Whereabouts file={file} host={olt.host} />
        </>
      ),
    },
    {
      header: "About",
      className: "whitespace-nowrap",
      cell: ({ kind, object }) =>
        object === null ? (
          <Blank />
        ) : (
          <>
            {kind === "ifIndexOnDemand" ? "Interface" : slotName(object, olt.system?.description)}{" "}
            <Mono className="ml-1">{object >>> 0}</Mono>
          </>
        ),
    },
    {
      header: "Kind",
      secondary: true,
      className: "text-muted",
      cell: ({ kind }) => (kind ? describeAsamValue("asamTechSupportSessionType", kind) : <Blank />),
    },
    {
      header: "Size",
      numeric: true,
      secondary: true,
      cell: ({ size }) => (size ? formatNumber(size) : <Blank />),
    },
    {
      header: "Collected",
      numeric: true,
      className: "text-muted",
      cell: ({ collectedAt, status }) =>
        collectedAt && status !== "busy" ? <RelativeTime time={collectedAt} /> : <Blank />,
    },
    {
      header: "Actions",
      hideHeader: true,
      className: "w-12",
      cell: ({ session, file, kind }) => (
        <PanelButton
          panel="clear-support-file"
          subject={String(session)}
          variant="ghost"
          size="icon"
          aria-label={`Clear ${file ?? session}`}
          disabledReason={barred ?? (kind === "crashLog" ? "Only a purge removes crash logs." : null)}
        >
          <Trash2 />
        </PanelButton>
      ),
    },
  ];
  const isOff = scalars.asamTechSupportEnableDisable === "disabled";
  const actions = (
    <>
      <PanelButton
        panel="purge-support-files"
        size="sm"
        disabledReason={barred ?? (files.length === 0 ? "There are no files." : null)}
      >
        Purge all
      </PanelButton>
      <PanelButton
        panel="generate-support-file"
        size="sm"
        disabledReason={barred ?? (isOff ? SUPPORT_FILES_OFF : null)}
      >
        <Plus /> Generate file
      </PanelButton>
    </>
  );
  const empty = (
    <EmptyState icon={FileArchive} title="No tech-support files">
      {isOff
        ? SUPPORT_FILES_OFF
        : "Generate one when the vendor's support asks for a board's logs and state. Crash logs appear here by themselves."}
    </EmptyState>
  );
  return (
    <Card
      title="Tech-support files"
      description="They stay on the ISAM. Fetch a finished one from the path under its name."
      actions={actions}
      flush
    >
      <Table
        label="Tech-support files"
        columns={columns}
        rows={files}
        rowKey={({ session }) => session}
        empty={empty}
      />
    </Card>
  );
}

function Whereabouts({ file: { error, location }, host }: { file: SupportFile; host: string }): ReactNode {
  if (error) {
    return (
      <p className="text-xs text-bad">
        {error.detail} ({error.code}).
      </p>
    );
  }
  return (
    location && <Mono className="block select-all">{`${location.server ?? host}:${location.path}`}</Mono>
  );
}
