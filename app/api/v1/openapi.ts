import type { Route } from "@/lib/http/route";
import { buildDocument } from "@/lib/openapi/build-document";
import type { Endpoint } from "@/lib/openapi/curl-example";
import type { OpenApiDocument } from "@/lib/openapi/document";

const ROUTE_FILES = import.meta.glob<Record<string, Route>>("./**/route.ts", { eager: true });

export const ENDPOINTS: (Endpoint & { handle: Route })[] = Object.entries(ROUTE_FILES)
  .filter(([file]) => !file.includes("[[...unknown]]"))
  .flatMap(([file, methods]) => {
    const path = file.slice(".".length, -"/route.ts".length).replace(/\[(\w+)\]/g, "{$1}");
    return Object.entries(methods).map(([method, handle]) => ({ method, path, spec: handle.spec, handle }));
  });

let document: OpenApiDocument | undefined;

export function openApiDocument(): OpenApiDocument {
  return (document ??= buildDocument(ENDPOINTS));
}
