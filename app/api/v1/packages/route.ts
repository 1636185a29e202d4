import { createPackage, newPackage } from "@/lib/catalog/create-package";
import { getPackage, listPackages, packageFilter } from "@/lib/catalog/read-packages";
import { listFields } from "@/lib/db/list";
import { route } from "@/lib/http/route";

export const GET = route({ role: "viewer", query: packageFilter.extend(listFields) }, ({ query }) =>
  listPackages(query),
);

export const POST = route({ role: "operator", body: newPackage, status: 201 }, async ({ actor, body }) => {
  const { name } = await createPackage({ actor, ...body });
  return getPackage({ name });
});
