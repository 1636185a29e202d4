import { z } from "zod";
import { channelFilter } from "@/lib/catalog/list-channels";
import { customerFilter } from "@/lib/customers/filter";
import { LineupError } from "@/lib/errors";
import { parseInput } from "@/lib/http/parse-input";
import { viewerRoute } from "@/lib/http/viewer-route";
import { exportChannels } from "@/lib/imports/export-channels";
import { exportCustomers } from "@/lib/imports/export-customers";
import { sheetFormat } from "@/lib/imports/sheet-response";

// Not strict: a list hands over all of its parameters, its page among them.
const customersQuery = z.object({ ...customerFilter.shape, format: sheetFormat });
const channelsQuery = z.object({ ...channelFilter.shape, format: sheetFormat });

export const GET = viewerRoute<{ kind: string }>(({ params: { kind }, query }) => {
  if (kind === "customers") {
    const { format, ...filter } = parseInput(customersQuery, query);
    return exportCustomers({ filter, format });
  }
  if (kind !== "channels") throw new LineupError("not-found", "Lineup exports customers and channels.");
  const { format, ...filter } = parseInput(channelsQuery, query);
  return exportChannels({ filter, format });
});
