import { Option } from "commander";
import type { z } from "zod";
import { ROLES } from "@/lib/auth/actor";
import { LineupError } from "@/lib/errors";
import { describeFailure } from "@/lib/http/describe-failure";
import { parseInput } from "@/lib/http/parse-input";

export function roleOption(): Option {
  return new Option(
    "--role <role>",
    "viewers read, operators change entitlements, admins manage OLTs and access",
  )
    .choices(ROLES)
    .makeOptionMandatory();
}

export function demoOption(): Option {
  return new Option("--demo", "for the data of `lineup demo`, not that of `lineup serve`");
}

/** The screens' and the API's rules, in the same words. */
export function parseOptions<Schema extends z.ZodType>(schema: Schema, options: unknown): z.output<Schema> {
  try {
    return parseInput(schema, options);
  } catch (error) {
    throw new LineupError("invalid", describeFailure(error).message);
  }
}
