import type { z } from "zod";
import type { Role } from "@/lib/auth/actor";

// The part of OpenAPI 3.1 that Lineup's document uses.

export type Schema = z.core.JSONSchema.JSONSchema;
export type Schemas = Record<string, Schema>;
export type Content = Record<string, { schema?: Schema; example?: unknown }>;

export interface Parameter {
  name: string;
  in: "path" | "query" | "header";
  required: boolean;
  description?: string;
  schema: Schema;
}

export interface Operation {
  operationId: string;
  tags: string[];
  summary: string;
  description?: string;
  /** The least role of the token. */
  security: [{ token: [Role] }];
  parameters: Parameter[];
  requestBody?: { required: true; content: Content };
  responses: Record<string, { description: string; content: Content }>;
  "x-codeSamples": [{ lang: "Shell"; source: string }];
}

export interface OpenApiDocument {
  openapi: "3.1.0";
  info: { title: string; version: string; description: string };
  servers: [{ url: string }];
  tags: { name: string; description: string }[];
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Schemas; securitySchemes: object };
}

export const API_ROOT = "/api/v1";
export const SCHEMA_PREFIX = "#/components/schemas/";

export interface PlacedOperation extends Operation {
  method: string;
  path: string;
}

export function operationsOf({ paths }: OpenApiDocument): PlacedOperation[] {
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      ...operation,
      method: method.toUpperCase(),
      path,
    })),
  );
}
