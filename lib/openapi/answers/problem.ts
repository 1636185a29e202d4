import { z } from "zod";
import type { Failure } from "@/lib/http/action-result";
import { text, whole } from "./common";

export const ERROR_MEANINGS: Record<Failure["code"], string> = {
  malformed: "The body is not JSON in UTF-8.",
  unauthenticated: "The token is missing, unknown, expired or revoked.",
  forbidden: "The token's role is too low.",
  "not-found": "The path names nothing.",
  conflict: "A name is taken, or the object's state forbids it.",
  "too-large": "The body is too large. JSON may have 16 MiB.",
  invalid: "A value is wrong or unknown, or names something that does not exist.",
  internal: "A fault in Lineup. Its log has the cause.",
  unavailable: "Something that Lineup depends on cannot be used.",
};

export const ERROR_CODES = Object.keys(ERROR_MEANINGS) as Failure["code"][];

export const problem = z
  .object({
    type: z.literal("about:blank"),
    title: text,
    status: whole,
    detail: text.describe("The cause, for people."),
    code: z.enum(ERROR_CODES).describe("The cause, for programs."),
    errors: z
      .array(z.object({ field: text, detail: text }))
      .optional()
      .describe("The fields at fault."),
  })
  .meta({ id: "Problem", description: "An error, as in RFC 9457." });
