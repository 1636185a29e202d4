import type { ErrorCode } from "@/lib/errors";

/** A message for each input at fault, by its dotted path, such as `snmp.readCommunity`. */
export type FieldErrors = Partial<Record<string, string>>;

export interface Failure {
  code: ErrorCode | "internal";
  message: string;
  fieldErrors: FieldErrors;
}

export type ActionResult<Value> = { ok: true; value: Value } | ({ ok: false } & Failure);
