/** A message for each input at fault, by its dotted path, such as `snmp.readCommunity`. */
export type FieldErrors = Partial<Record<string, string>>;

export type ActionResult<Value> =
  { ok: true; value: Value } | { ok: false; message: string; fieldErrors: FieldErrors };
