"use server";

import { z } from "zod";
import { createPackage, newPackage } from "@/lib/catalog/create-package";
import { deletePackage } from "@/lib/catalog/delete-package";
import { forecastPackage, packageDraft } from "@/lib/catalog/forecast-package";
import { getPackage } from "@/lib/catalog/read-packages";
import { action } from "@/lib/http/action";

export const createPackageAction = action(
  { role: "operator", input: newPackage },
  async ({ actor, input }) => {
    const { name } = await createPackage({ actor, ...input });
    return getPackage({ name });
  },
);

export const forecastPackageAction = action({ role: "operator", input: packageDraft }, ({ input }) =>
  forecastPackage(input),
);

export const deletePackageAction = action({ role: "operator", input: z.string() }, ({ actor, input }) =>
  deletePackage({ actor, name: input }),
);
