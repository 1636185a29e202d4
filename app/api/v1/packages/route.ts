import { createPackage, newPackage } from "@/lib/catalog/create-package";
import { getPackage, listPackages, packageFilter } from "@/lib/catalog/read-packages";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";
import { channelPackage } from "@/lib/openapi/answers/catalog";
import { listOf } from "@/lib/openapi/answers/common";
import { SAMPLE } from "@/lib/openapi/sample";

export const GET = route(
  {
    summary: "List packages",
    role: "viewer",
    query: packageFilter.extend(listFields),
    answer: listOf(channelPackage),
  },
  ({ query }) => listPackages(query),
);

export const POST = route(
  {
    summary: "Create a package",
    role: "operator",
    body: newPackage,
    status: 201,
    answer: channelPackage,
    example: { body: { name: SAMPLE.package, channels: [SAMPLE.channel] } },
  },
  async ({ actor, body }) => {
    const { name } = await createPackage({ actor, ...body });
    return getPackage({ name });
  },
);
