import type { z } from "zod";
import { LineupError } from "@/lib/errors";
import { problemResponse } from "@/lib/http/problem";
import { route, type Route } from "@/lib/http/route";
import { applicableRequest, checkImport } from "@/lib/imports/check-import";
import type { ImportKind } from "@/lib/imports/fields";
import { IMPORT_OPTIONS, type ImportOptions } from "@/lib/imports/import-options";
import { readUpload } from "@/lib/imports/read-upload";
import { answerWithChange, changeQuery } from "../change-route";

const QUERIES: Record<ImportKind, z.ZodType<z.infer<typeof changeQuery> & ImportOptions>> = {
  customers: changeQuery.extend(IMPORT_OPTIONS.customers),
  channels: changeQuery.extend(IMPORT_OPTIONS.channels),
};

/** Both a change and a 422 for bad rows carry the report on the file. */
export function importRoute(kind: ImportKind): Route {
  return route({ role: "operator", query: QUERIES[kind], status: 201 }, async (call) => {
    const checked = await checkImport({ ...call.query, kind, bytes: await readUpload(call.request) });
    const { file } = checked;
    try {
      return await answerWithChange(call, () => applicableRequest(checked, call.query), { file });
    } catch (error) {
      if (error instanceof LineupError) return problemResponse(error, { file });
      throw error;
    }
  });
}
