import type { z } from "zod";
import type { Role } from "@/lib/auth/actor";

/** Of an `Idempotency-Key`. */
export const MAX_KEY_LENGTH = 255;

/** What a route checks, and all that the OpenAPI document says of it. Texts may have `code` in them. */
export interface RouteSpec<Params = unknown, Query = unknown, Body = unknown, Answer = unknown> {
  summary: string;
  description?: string;
  role: Role;
  params?: z.ZodType<Params>;
  /** Make it strict: a misspelt `dryRun` must not write. */
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /** The body is a file, which the handler reads. This is its name in the example. */
  upload?: string;
  /** Of a success. The default is 200. */
  status?: number;
  answer?: z.ZodType<Answer>;
  /** The media types of the files that the handler answers with. */
  downloads?: readonly string[];
  /** The answer to a dry run. A route that has one also takes an `Idempotency-Key`. */
  forecast?: z.ZodType;
  /** Where its errors say more than a plain problem document. */
  problem?: z.ZodType;
  example?: { query?: Record<string, string | number>; body?: object; idempotencyKey?: string };
}

/** No further argument if the schema has every field of the result. Otherwise one that names the missing ones. */
export type FullyDescribed<Result, Answer> = [Undescribed<Result, Answer>] extends [never]
  ? []
  : [missingFromAnswerSchema: Undescribed<Result, Answer>];

type Undescribed<Result, Answer> = unknown extends Answer
  ? never
  : Result extends Date | Response
    ? never
    : Result extends readonly (infer Item)[]
      ? Undescribed<Item, Extract<Answer, readonly unknown[]>[number]>
      : Result extends object
        ? {
            [Key in keyof Result]-?: [At<Answer, Key>] extends [never]
              ? Key
              : Undescribed<Result[Key], At<Answer, Key>>;
          }[keyof Result]
        : never;

type At<Value, Key> = Value extends object ? (Key extends keyof Value ? Value[Key] : never) : never;
