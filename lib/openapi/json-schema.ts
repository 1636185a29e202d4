import { z } from "zod";
import { SCHEMA_PREFIX, type Schema, type Schemas } from "./document";

/**
 * `input` describes what a caller sends, and `output` what a schema makes of it.
 * Parts with an `id` go into `named`, and are referred to.
 */
export function toJsonSchema(schema: z.ZodType, io: "input" | "output", named: Schemas): Schema {
  // Wrapped, so that the whole is referred to as well if it has an id.
  const made = z.toJSONSchema(z.array(schema), { io, unrepresentable: "any", override: tidy });
  const { items, $defs } = JSON.parse(JSON.stringify(made).replaceAll('"#/$defs/', `"${SCHEMA_PREFIX}`)) as {
    items: Schema;
    $defs?: Schemas;
  };
  Object.assign(named, $defs);
  return items;
}

function tidy({ zodSchema, jsonSchema }: { zodSchema: z.core.$ZodTypes; jsonSchema: Schema }): void {
  if (zodSchema._zod.def.type === "date") Object.assign(jsonSchema, { type: "string", format: "date-time" });
  // These only repeat `integer` and `date-time`, at length.
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
  if (jsonSchema.format === "date-time") delete jsonSchema.pattern;
}

/** Answers are described as input, which leaves their objects open: a later release may add fields. */
export function answerSchema(schema: z.ZodType, named: Schemas): Schema {
  return toJsonSchema(schema, "input", named);
}

export function propertiesOf({ properties = {} }: Schema): [string, Schema][] {
  return Object.entries(properties).flatMap(([name, schema]) =>
    typeof schema === "object" ? [[name, schema]] : [],
  );
}
