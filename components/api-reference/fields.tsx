import { Fragment, type ReactNode } from "react";
import type { Schema } from "@/lib/openapi/document";
import {
  choicesOf,
  describeScalar,
  itemOf,
  nameOf,
  shapesOf,
  valuesOf,
  type Field,
} from "@/lib/openapi/read-schema";
import { Prose } from "./prose";

/** Most of a request's fields are optional and most of an answer's are not, so each marks the exceptions. */
export type Side = "request" | "answer";

export function TypeName({ schema }: { schema: Schema }): ReactNode {
  const choices = new Map(
    choicesOf(schema).map((choice) => [choice.properties ? "object" : JSON.stringify(choice), choice]),
  );
  return [...choices].map(([key, choice], index) => (
    <Fragment key={key}>
      {index > 0 && " or "}
      <Choice schema={choice} />
    </Fragment>
  ));
}

function Choice({ schema }: { schema: Schema }): ReactNode {
  const [name, item, values] = [nameOf(schema), itemOf(schema), valuesOf(schema)];
  if (name)
    return (
      <a href={`#${name}`} className="text-accent underline decoration-accent/40 underline-offset-2">
        {name}
      </a>
    );
  if (item)
    return (
      <>
        list of <TypeName schema={item} />
      </>
    );
  if (values)
    return <span className="font-mono">{values.map((value) => JSON.stringify(value)).join(" | ")}</span>;
  return describeScalar(schema);
}

export function Fields({ fields, side }: { fields: Field[]; side: Side }): ReactNode {
  return (
    <ul className="divide-y">
      {fields.map(({ name, required, description, schema }) => (
        <li key={name} className="py-1.5 text-xs/5 text-muted">
          <code className="mr-2 font-mono font-medium text-ink">{name}</code> <TypeName schema={schema} />
          {side === "request" && required && <span className="ml-2 font-medium text-warn"> required</span>}
          {side === "answer" && !required && ", may be absent"}
          {description && (
            <p>
              <Prose text={description} />
            </p>
          )}
          {shapesOf(schema).length > 0 && (
            <div className="mt-1 ml-1 border-l pl-3">
              <Shapes schema={schema} side={side} />
            </div>
          )}
        </li>
      ))}
    </ul>
  );
}

/** An object's fields. Where it has several forms, each is folded under the field that tells them apart. */
export function Shapes({ schema, side }: { schema: Schema; side: Side }): ReactNode {
  const shapes = shapesOf(schema);
  return shapes.map((fields, index) => {
    if (shapes.length === 1) return <Fields key={index} fields={fields} side={side} />;
    const tag = fields.find((field) => field.required && valuesOf(field.schema));
    return (
      <details key={index} className="text-xs/5">
        <summary className="cursor-pointer py-1 font-mono">
          {tag ? (
            <>
              {tag.name}: <TypeName schema={tag.schema} />
            </>
          ) : (
            fields.map(({ name }) => name).join(", ")
          )}
        </summary>
        <div className="ml-1 border-l pl-3">
          <Fields fields={fields.filter((field) => field !== tag)} side={side} />
        </div>
      </details>
    );
  });
}
