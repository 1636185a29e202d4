import { channelFilter } from "@/lib/catalog/list-channels";
import { route } from "@/lib/http/route";
import { exportChannels } from "@/lib/imports/export-channels";
import { sheetFormat } from "@/lib/imports/sheet-response";
import { SHEETS } from "@/lib/openapi/media-types";

const query = channelFilter.extend({ format: sheetFormat });

export const GET = route(
  { summary: "Export channels", role: "viewer", query, downloads: SHEETS },
  ({ query: { format, ...filter } }) => exportChannels({ filter, format }),
);
