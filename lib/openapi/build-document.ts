import type { Endpoint } from "./curl-example";
import { describeOperation } from "./describe-operation";
import { API_ROOT, type OpenApiDocument, type Schemas } from "./document";
import { SUBJECTS } from "./subjects";

const METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE"];

export function buildDocument(endpoints: Endpoint[]): OpenApiDocument {
  const schemas: Schemas = {};
  const paths: OpenApiDocument["paths"] = {};
  for (const endpoint of endpoints.toSorted(inReadingOrder)) {
    (paths[endpoint.path] ??= {})[endpoint.method.toLowerCase()] = describeOperation(endpoint, schemas);
  }
  return {
    openapi: "3.1.0",
    info: {
      title: "Lineup",
      version: "1",
      description:
        "IPTV entitlements on OLTs. The console's API reference explains changes, selections, paging and errors.",
    },
    servers: [{ url: API_ROOT }],
    tags: SUBJECTS.map(({ name, description }) => ({ name, description })),
    paths,
    components: {
      schemas,
      securitySchemes: {
        token: {
          type: "http",
          scheme: "bearer",
          description: "An API token. Each operation names the least role.",
        },
      },
    },
  };
}

function inReadingOrder(a: Endpoint, b: Endpoint): number {
  // A subject's exports come after what they export.
  const isExport = ({ path }: Endpoint): number => Number(path.startsWith("/exports"));
  return (
    isExport(a) - isExport(b) ||
    a.path.localeCompare(b.path, "en") ||
    METHODS.indexOf(a.method) - METHODS.indexOf(b.method)
  );
}
