import { z } from "zod";
import { change, forecast } from "./changes";
import { maybeText, text, texts, whole } from "./common";
import { problem } from "./problem";

const fileReport = z
  .object({
    format: z.enum(["text", "xlsx", "m3u"]),
    columns: z.array(z.object({ heading: text, field: maybeText, examples: texts })),
    notes: texts.describe("What Lineup had to assume."),
    obstacle: maybeText.describe("Why no row could be read."),
    rows: whole,
    badRows: whole,
    problems: z.array(z.object({ line: whole, column: text, detail: text })),
    catalog: z.object({ added: whole, edited: whole, unchanged: whole }).optional(),
  })
  .meta({ id: "FileReport", description: "What Lineup made of a file." });

export const importChange = change.extend({ file: fileReport }).meta({ id: "ImportChange" });
export const importForecast = forecast.extend({ file: fileReport }).meta({ id: "ImportForecast" });
export const importProblem = problem.extend({ file: fileReport.optional() }).meta({ id: "ImportProblem" });
