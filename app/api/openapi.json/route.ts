import { openApiDocument } from "@/app/api/v1/openapi";

/** Open to all, for code generators. It is the same on every installation, and holds none of its data. */
export function GET(): Response {
  return Response.json(openApiDocument());
}
