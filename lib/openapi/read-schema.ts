import { SCHEMA_PREFIX, type Schema, type Schemas } from "./document";
import { propertiesOf } from "./json-schema";

// Turns JSON Schema into what the reference shows.

export interface Field {
  name: string;
  required: boolean;
  description?: string;
  schema: Schema;
}

/** The alternatives of a union, or the schema itself. */
export function choicesOf(schema: Schema): Schema[] {
  if (Array.isArray(schema.type)) return schema.type.map((type) => ({ ...schema, type }));
  return (schema.oneOf ?? schema.anyOf)?.flatMap(choicesOf) ?? [schema];
}

export function itemOf({ items }: Schema): Schema | undefined {
  return typeof items === "object" && !Array.isArray(items) ? items : undefined;
}

export function nameOf({ $ref }: Schema): string | undefined {
  return $ref?.slice(SCHEMA_PREFIX.length);
}

export function valuesOf(schema: Schema): unknown[] | undefined {
  return schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
}

/** The objects without a name that a value can be, or be a list of. */
export function shapesOf(schema: Schema): Field[][] {
  return choicesOf(schema).flatMap((choice) => {
    const item = itemOf(choice);
    if (item) return shapesOf(item);
    const fields = fieldsOf(choice);
    return fields.length > 0 ? [fields] : [];
  });
}

function fieldsOf(object: Schema): Field[] {
  const { required = [], propertyNames, additionalProperties: each } = object;
  // A record with fixed keys.
  if (typeof propertyNames === "object" && typeof each === "object") {
    return required.map((name) => ({ name, required: true, schema: each }));
  }
  return propertiesOf(object).map(([name, schema]) => ({
    name,
    required: required.includes(name),
    description: schema.description,
    schema,
  }));
}

/** Such as "integer, 1 to 1000". */
export function describeScalar({ type, format, minimum, maximum }: Schema): string {
  const kind = format === "date-time" ? "time" : String(type ?? "any value");
  if (minimum === undefined) return kind;
  return maximum === undefined ? `${kind}, from ${minimum}` : `${kind}, ${minimum} to ${maximum}`;
}

/** The named schemas that `part` refers to, directly or not. */
export function schemasUsedBy(part: object, schemas: Schemas): [string, Schema][] {
  const namesIn = (value: object): string[] =>
    JSON.stringify(value).match(new RegExp(`(?<=${SCHEMA_PREFIX})\\w+`, "g")) ?? [];
  const names = new Set(namesIn(part));
  for (const name of names) for (const next of namesIn(schemas[name] ?? {})) names.add(next);
  return Object.entries(schemas)
    .filter(([name]) => names.has(name))
    .sort(([a], [b]) => a.localeCompare(b, "en"));
}
