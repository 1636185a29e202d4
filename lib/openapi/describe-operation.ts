import type { z } from "zod";
import { MAX_KEY_LENGTH, type RouteSpec } from "@/lib/http/route-spec";
import { problem } from "./answers/problem";
import { curlExample, pathParameter, type Endpoint } from "./curl-example";
import type { Content, Operation, Parameter, Schemas } from "./document";
import { answerSchema, propertiesOf, toJsonSchema } from "./json-schema";
import { JSON_TYPE, PROBLEM_TYPE, UPLOAD_TYPE } from "./media-types";
import { SUBJECTS } from "./subjects";

const IDEMPOTENCY_KEY: Parameter = {
  name: "Idempotency-Key",
  in: "header",
  required: false,
  description: "Makes the request safe to repeat.",
  schema: { type: "string", minLength: 1, maxLength: MAX_KEY_LENGTH },
};

export function describeOperation(endpoint: Endpoint, named: Schemas): Operation {
  const { method, path, spec } = endpoint;
  const subject = SUBJECTS.find(({ paths }) => paths.test(path));
  if (!subject) throw new Error(`No subject takes ${path}.`);
  return {
    operationId: `${method.toLowerCase()}${path.replace(/\{(\w+)\}/g, "by-$1").replaceAll("/", "-")}`,
    tags: [subject.name],
    summary: spec.summary,
    description: spec.description,
    security: [{ token: [spec.role] }],
    parameters: [
      ...parametersOf(spec.params, "path").map((parameter) => ({
        ...parameter,
        description: pathParameter(path, parameter.name).description,
      })),
      ...parametersOf(spec.query, "query"),
      ...(spec.forecast ? [IDEMPOTENCY_KEY] : []),
    ],
    requestBody: requestBodyOf(spec, named),
    responses: responsesOf(spec, named),
    "x-codeSamples": [{ lang: "Shell", source: curlExample(endpoint) }],
  };
}

function parametersOf(fields: z.ZodType | undefined, place: Parameter["in"]): Parameter[] {
  if (!fields) return [];
  const sent = toJsonSchema(fields, "input", {});
  // All of a URL is text. What it is read as, such as a boolean, says more where that is known.
  const read = new Map(propertiesOf(toJsonSchema(fields, "output", {})).filter(([, { type }]) => type));
  return propertiesOf(sent).map(([name, asSent]) => {
    const { description, ...schema } = read.get(name) ?? asSent;
    return { name, in: place, required: sent.required?.includes(name) ?? false, description, schema };
  });
}

function requestBodyOf({ body, upload, example }: RouteSpec, named: Schemas): Operation["requestBody"] {
  if (upload) return { required: true, content: { [UPLOAD_TYPE]: {} } };
  if (!body) return undefined;
  const schema = toJsonSchema(body, "input", named);
  return { required: true, content: { [JSON_TYPE]: { schema, example: example?.body } } };
}

function responsesOf(spec: RouteSpec, named: Schemas): Operation["responses"] {
  const { status = 200, answer, forecast, downloads = [] } = spec;
  const json = (schema: z.ZodType): Content => ({ [JSON_TYPE]: { schema: answerSchema(schema, named) } });
  const responses: Operation["responses"] = {
    [status]: {
      description: forecast ? "The change is recorded. Its `status` says how far it has come." : "Success.",
      content: { ...(answer && json(answer)), ...Object.fromEntries(downloads.map((type) => [type, {}])) },
    },
    default: {
      description: "An error.",
      content: { [PROBLEM_TYPE]: { schema: answerSchema(spec.problem ?? problem, named) } },
    },
  };
  if (forecast && answer) {
    responses[200] = {
      description: "The forecast of a dry run, or the first change under a repeated `Idempotency-Key`.",
      content: json(forecast.or(answer)),
    };
  }
  return responses;
}
