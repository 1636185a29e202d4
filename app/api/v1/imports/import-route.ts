import type { z } from "zod";
import { LineupError } from "@/lib/errors";
import { problemResponse } from "@/lib/http/problem";
import { route, type Route } from "@/lib/http/route";
import { applicableRequest, checkImport } from "@/lib/imports/check-import";
import type { ImportKind } from "@/lib/imports/fields";
import { IMPORT_OPTIONS, type ImportOptions } from "@/lib/imports/import-options";
import { readUpload } from "@/lib/imports/read-upload";
import { importChange, importForecast, importProblem } from "@/lib/openapi/answers/imports";
import { answerWithChange, changeQuery } from "../change-route";

const QUERIES: Record<ImportKind, z.ZodType<z.infer<typeof changeQuery> & ImportOptions>> = {
  customers: changeQuery.extend(IMPORT_OPTIONS.customers),
  channels: changeQuery.extend(IMPORT_OPTIONS.channels),
};

/** Both a change and a 422 for bad rows carry the report on the file. */
export function importRoute(kind: ImportKind): Route {
  const spec = {
    summary: `Import ${kind} from a file`,
    description: "The body is the file itself. Bad rows make it a 422, unless `skipBadRows` is set.",
    role: "operator",
    query: QUERIES[kind],
    upload: `${kind}.csv`,
    status: 201,
    answer: importChange,
    forecast: importForecast,
    problem: importProblem,
  } as const;
  return route(spec, async (call) => {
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
