import { channelFilter } from "@/lib/catalog/list-channels";
import { route } from "@/lib/http/route";
import { exportChannels } from "@/lib/imports/export-channels";
import { sheetFormat } from "@/lib/imports/sheet-response";

const query = channelFilter.extend({ format: sheetFormat });

export const GET = route({ role: "viewer", query }, ({ query: { format, ...filter } }) =>
  exportChannels({ filter, format }),
);
