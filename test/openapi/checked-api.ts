import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { expect } from "vitest";
import { ENDPOINTS, openApiDocument } from "@/app/api/v1/openapi";
import { pathParameter } from "@/lib/openapi/curl-example";
import type { OpenApiDocument, Schema } from "@/lib/openapi/document";
import { withQuery, type Query } from "@/lib/paths";

/** As it is served, but with every object closed, so that a field which the document lacks is a failure. */
export const document: OpenApiDocument = JSON.parse(JSON.stringify(openApiDocument()), (_, value) =>
  value?.type === "object" && value.properties ? { additionalProperties: false, ...value } : value,
);

const ajv = addFormats(
  new Ajv({ allErrors: true, allowUnionTypes: true, inlineRefs: false, code: { optimize: false } }),
);
for (const [name, schema] of Object.entries(document.components.schemas)) ajv.addSchema(byName(schema), name);
const validators = new Map<string, ReturnType<typeof ajv.compile>>();

function byName(schema: Schema) {
  return JSON.parse(JSON.stringify(schema).replaceAll("#/components/schemas/", ""));
}

export function faultsOf(schema: Schema, value: unknown) {
  const key = JSON.stringify(schema);
  const validate = validators.get(key) ?? ajv.compile(byName(schema));
  validators.set(key, validate);
  return validate(value) ? [] : validate.errors;
}

export interface Call {
  params?: Record<string, string | number>;
  query?: Query;
  /** A string is sent as it is. */
  body?: object | string;
  headers?: Record<string, string>;
  /** The default is the route's own. */
  status?: number;
}

/** Calls operations such as `GET /olts`, with their examples for whatever a call leaves out, and holds each answer to the document. */
export function checkedApi(token: string) {
  const succeeded = new Set<string>();

  async function call(name: string, given: Call = {}) {
    const endpoint = ENDPOINTS.find(({ method, path }) => `${method} ${path}` === name);
    if (!endpoint) throw new Error(`There is no ${name}.`);
    const { method, path, spec, handle } = endpoint;
    const { requestBody, responses } = document.paths[path][method.toLowerCase()];
    const { body = spec.example?.body, status = spec.status ?? 200 } = given;
    const params = [...path.matchAll(/\{(\w+)\}/g)].map(([, key]) => [
      key,
      String(given.params?.[key] ?? pathParameter(path, key).example),
    ]);
    // No worker runs here, so there is nothing to wait for.
    const query = { ...spec.example?.query, wait: undefined, ...given.query };
    const request = new Request(withQuery("http://localhost/", query), {
      method,
      headers: { authorization: `Bearer ${token}`, ...given.headers },
      body: typeof body === "object" ? JSON.stringify(body) : body,
    });

    const response = await handle(request, { params: Promise.resolve(Object.fromEntries(params)) });
    const text = await response.text();
    expect(response.status, `${name} gave ${text.slice(0, 300)}`).toBe(status);
    const [type] = (response.headers.get("content-type") ?? "").split(";");
    const content = responses[response.ok ? status : "default"]?.content ?? {};
    expect(Object.keys(content), name).toContain(type);
    if (response.ok) succeeded.add(name);
    if (response.ok && typeof body === "object") {
      expect(
        faultsOf(requestBody?.content["application/json"].schema ?? { not: {} }, body),
        `The body of ${name}`,
      ).toEqual([]);
    }

    const { schema } = content[type];
    if (!schema) return text;
    const answer = JSON.parse(text);
    expect(faultsOf(schema, answer), name).toEqual([]);
    expect(answer.items, `${name} has no item to check`).not.toEqual([]);
    return answer;
  }

  return { call, succeeded };
}
