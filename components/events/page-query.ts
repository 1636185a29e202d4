import { z } from "zod";
import { namedOptions, type Option } from "@/components/ui/options";
import type { FlatParams } from "@/components/ui/search-params";
import { listFields } from "@/lib/db/list";
import { LineupError } from "@/lib/errors";
import { eventFilter, type EventFilter } from "@/lib/events/filter";
import { parseInput } from "@/lib/http/parse-input";
import { listOltNames } from "@/lib/inventory/list-olts";

const MINUTES = { "15m": 15, "1h": 60, "6h": 360, "24h": 1440, "7d": 10_080, "30d": 43_200, "90d": 129_600 };

export const PERIODS: Option[] = [
  { value: "15m", label: "Last 15 minutes" },
  { value: "6h", label: "Last 6 hours" },
  { value: "24h", label: "Last 24 hours" },
  { value: "7d", label: "Last 7 days" },
  { value: "30d", label: "Last 30 days" },
  { value: "90d", label: "Last 90 days" },
];

const pageQuery = z.object({
  ...eventFilter.shape,
  cursor: listFields.cursor,
  tab: z.enum(["denials", "alarms", "intake"]).default("denials"),
  last: z.enum(["15m", "1h", "6h", "24h", "7d", "30d", "90d"]).default("1h"),
  by: z.enum(["cause", "olt"]).default("cause"),
  paused: z.stringbool().default(false),
});

export interface PageQuery extends Pick<
  z.infer<typeof pageQuery>,
  "cursor" | "tab" | "last" | "by" | "paused"
> {
  /** As the URL has it. */
  filter: EventFilter;
  /** The range that was dragged, or else the period up to now. */
  range: { from: string; to: string };
  now: number;
  olts: Option[];
}

export async function readPageQuery(params: FlatParams): Promise<PageQuery> {
  const { cursor, tab, last, by, paused, ...filter } = parseInput(pageQuery, params);

  const olts = await listOltNames();
  if (filter.olt !== undefined && !olts.includes(filter.olt))
    throw new LineupError("invalid", `There is no OLT named "${filter.olt}".`);

  const now = Date.now();
  const to = filter.to ?? new Date((Math.floor(now / 60_000) + 1) * 60_000).toISOString();
  const from = filter.from ?? new Date(Math.max(0, Date.parse(to) - MINUTES[last] * 60_000)).toISOString();
  if (Date.parse(from) >= Date.parse(to))
    throw new LineupError("invalid", "The range ends before it begins.");
  return {
    cursor,
    tab,
    last,
    by,
    paused,
    filter,
    now,
    range: { from, to },
    olts: namedOptions(olts),
  };
}
