import clsx from "clsx";
import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { STATE_LABELS } from "@/components/customers/customer-status";
import { Badge } from "@/components/ui/badge";
import { formatNumber } from "@/components/ui/format";
import { Link } from "@/components/ui/link";
import { Blank, Mono } from "@/components/ui/mono";
import type { ChannelMatrix, MatrixCell, MatrixRow } from "@/lib/catalog/channel-matrix";
import { FREE_KEY } from "@/lib/mib/bitmap";
import { paths } from "@/lib/paths";

const NAME_COLUMN = "sticky left-0 z-1 w-64 min-w-52 border-r pr-3 pl-4 text-left";

/** Scrolls both ways under its headings. */
export function MatrixTable({ matrix, mayPlace }: { matrix: ChannelMatrix; mayPlace: boolean }): ReactNode {
  return (
    <div className="relative isolate max-h-[max(20rem,100vh-22rem)] overflow-auto">
      <table aria-label="Channels by OLT" className="w-full border-separate border-spacing-0 text-center">
        <thead className="sticky top-0 z-2 text-xs text-muted">
          <tr className="h-8 *:border-b *:bg-subtle *:font-medium">
            <th scope="col" className={NAME_COLUMN}>
              Channel
            </th>
            <th scope="col" className="w-0 border-r px-3 text-right">
              OLTs
            </th>
            {matrix.olts.map((olt) => (
              <th key={olt} scope="col" className="min-w-20 px-2 py-1">
                <Link
                  href={paths.olt(olt, { tab: "channels" })}
                  variant="quiet"
                  className="inline-block max-w-40 wrap-break-word"
                >
                  {olt}
                </Link>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {matrix.items.map((row) => (
            <tr key={row.address} className="h-9 *:border-b *:bg-surface last:*:border-b-0 hover:*:bg-subtle">
              <th scope="row" className={clsx(NAME_COLUMN, "font-normal")}>
                <span className="flex items-baseline gap-2 py-1">
                  <span className="min-w-7 shrink-0 text-right text-muted tabular-nums">{row.number}</span>
                  <Link href={paths.channel(row.address)} variant="strong" className="wrap-anywhere">
                    {row.name}
                  </Link>
                </span>
              </th>
              <td className="border-r px-3 text-right whitespace-nowrap text-muted tabular-nums">
                {row.carriers === matrix.oltTotal
                  ? "All"
                  : `${formatNumber(row.carriers)} of ${formatNumber(matrix.oltTotal)}`}
              </td>
              {matrix.olts.map((olt, column) => {
                const cell = row.cells[column];
                return (
                  <td key={olt} className="px-2">
                    {cell ? <Carried cell={cell} /> : <Gap row={row} olt={olt} mayPlace={mayPlace} />}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Carried({ cell: { key, adminState, drift } }: { cell: MatrixCell }): ReactNode {
  if (drift === "missingRow") return <Badge tone="bad">Missing</Badge>;
  if (drift === "settings") return <Badge tone="warn">Differs</Badge>;
  if (adminState && adminState !== "unlocked") return <Badge>{STATE_LABELS[adminState]}</Badge>;
  return (
    <span className="inline-block min-w-12 rounded-sm bg-accent-soft px-1.5 text-xs leading-5">
      {key === FREE_KEY ? "Free" : <Mono className="text-ink!">{key}</Mono>}
    </span>
  );
}

function Gap({ row, olt, mayPlace }: { row: MatrixRow; olt: string; mayPlace: boolean }): ReactNode {
  if (!mayPlace) return <Blank label="Not carried" />;
  const label = `Place ${row.name} on ${olt}`;
  return (
    <Link
      href={paths.channel(row.address, { panel: "place", subject: olt })}
      variant="quiet"
      aria-label={label}
      title={label}
      className="inline-grid h-6 w-12 place-items-center rounded-sm border border-dashed align-middle hover:bg-hover"
    >
      <Plus className="size-3" />
    </Link>
  );
}
