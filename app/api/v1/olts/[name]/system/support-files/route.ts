import { changeRoute } from "@/app/api/v1/change-route";
import { FROM_ROUTE } from "@/app/api/v1/olts/[name]/system/parameters";
import { byName } from "@/app/api/v1/parameters";
import { generateSupportFile } from "@/lib/changes/requests/system-requests";

export const POST = changeRoute(
  {
    summary: "Collect a tech-support file",
    role: "admin",
    params: byName,
    body: generateSupportFile.omit(FROM_ROUTE),
    example: { body: { slot: 4353, file: "case-1001" } },
  },
  ({ params, body }) => ({ action: "generate-support-file", olt: params.name, ...body }),
);

export const DELETE = changeRoute(
  { summary: "Purge the tech-support files", role: "admin", params: byName },
  ({ params }) => ({
    action: "purge-support-files",
    olt: params.name,
  }),
);
