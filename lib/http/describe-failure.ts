import { randomBytes } from "node:crypto";
import { z } from "zod";
import { LineupError } from "@/lib/errors";
import { log } from "@/lib/log";
import { requestId } from "@/lib/request-id";
import type { Failure } from "./action-result";

const FIELDS_IN_MESSAGE = 5;
const FIELDS_IN_ANSWER = 100;

/** The one translator from errors to sentences. What was not written for people is logged, not shown. */
export function describeFailure(error: unknown): Failure {
  if (error instanceof LineupError) {
    const { code, message, field } = error;
    return { code, message, fieldErrors: field ? { [field]: message } : {} };
  }
  if (error instanceof z.ZodError) return describeIssues(error.issues);

  const reference = requestId() ?? randomBytes(4).toString("hex");
  log.error({ reference, error }, "A request failed unexpectedly");
  return {
    code: "internal",
    message: `Something went wrong in Lineup. Its log has the cause, under ${reference}.`,
    fieldErrors: {},
  };
}

function describeIssues(issues: z.core.$ZodIssue[]): Failure {
  const byField = new Map<string, string>();
  for (const { path, message } of issues) {
    const field = path.join(".");
    if (!byField.has(field)) byField.set(field, message);
  }
  const faults = [...byField];
  const sentences = faults
    .slice(0, FIELDS_IN_MESSAGE)
    .map(([field, message]) => (field ? `${field}: ${message}` : message));
  if (faults.length > FIELDS_IN_MESSAGE) sentences.push(`And ${faults.length - FIELDS_IN_MESSAGE} more.`);

  return {
    code: "invalid",
    message: sentences.join(" "),
    fieldErrors: Object.fromEntries(faults.filter(([field]) => field).slice(0, FIELDS_IN_ANSWER)),
  };
}
