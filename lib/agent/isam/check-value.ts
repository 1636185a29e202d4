import { Refusal, type RefusalStatus } from "@/lib/agent/write/row-edit";
import { decodeValue, encodeValue } from "@/lib/mib/asam/codec";
import type { AsamSyntax, AsamValue } from "@/lib/mib/asam/object";
import { VALUE_TAG, type Value } from "@/lib/snmp/listener/varbind";

/** The value as the store keeps it. Refuses one that the object could never hold. */
export function checkAsamValue(syntax: AsamSyntax, sent: Value, position: number): AsamValue {
  const refuse = (status: RefusalStatus): never => {
    throw new Refusal(status, position);
  };
  const raw = contentOf(sent, encodeValue(syntax, 0).type) ?? refuse("wrongType");
  if (raw instanceof Uint8Array) {
    const { min, max } = syntax.type === "text" ? syntax : { min: 6, max: 6 };
    if (raw.length < min || raw.length > max) refuse("wrongLength");
  }
  const value = decodeValue(syntax, raw) ?? refuse("wrongValue");
  return isAllowed(syntax, value) ? value : refuse("wrongValue");
}

function contentOf(sent: Value, type: Value["type"]): number | string | Uint8Array | null {
  // The listener leaves a gauge as it came, since nothing else can be set to one.
  if (sent.type === "raw")
    return type === "gauge" && sent.tag === VALUE_TAG.gauge && sent.value.length <= 5
      ? sent.value.reduce((sum, octet) => sum * 256 + octet, 0)
      : null;
  return sent.type === type &&
    (sent.type === "integer" || sent.type === "octets" || sent.type === "ipAddress")
    ? sent.value
    : null;
}

function isAllowed(syntax: AsamSyntax, value: AsamValue): boolean {
  if (syntax.type === "integer") return Number(value) >= syntax.min && Number(value) <= syntax.max;
  if (syntax.type === "enumeration") return typeof value === "string";
  return syntax.type !== "text" || syntax.spaces || /^[!-~]*$/.test(String(value));
}
