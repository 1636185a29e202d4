import { z } from "zod";
import { LAST_DATE, timeAt } from "@/lib/mib/asam/codec";
import type { AsamObject, AsamValue } from "@/lib/mib/asam/object";
import { ASAM_OBJECTS, type AsamName } from "@/lib/mib/asam/tables";
import { timeInput } from "@/lib/time-input";

type Input = z.ZodType<AsamValue, AsamValue>;

const MAC = /^([\da-f]{2}[:.-]?){5}[\da-f]{2}$/i;

/** A schema for each of these objects, made from its declaration. */
export function inputsFor<Name extends AsamName>(names: readonly Name[]): Record<Name, Input> {
  const inputs = names.map((name) => {
    const object = ASAM_OBJECTS[name];
    return [name, inputFor(object).describe(`${object.label}. ${object.help}`)];
  });
  return Object.fromEntries(inputs) as Record<Name, Input>;
}

function inputFor({ syntax, label }: AsamObject): Input {
  switch (syntax.type) {
    case "integer": {
      const { min, max, choices } = syntax;
      const problem = `Give a whole number from ${min} to ${max}.`;
      return choices
        ? z.literal(Object.keys(choices).map(Number))
        : z.int(problem).min(min, problem).max(max, problem);
    }
    case "enumeration":
      return z.enum(Object.keys(syntax.values));
    case "text":
      return z
        .string()
        .min(syntax.min)
        .max(syntax.max, `Use at most ${syntax.max} characters.`)
        .regex(
          syntax.spaces ? /^[ -~]*$/ : /^[!-~]*$/,
          `Use only ASCII letters, digits and punctuation${syntax.spaces ? "" : ", without spaces"}.`,
        );
    case "mac":
      return z
        .string()
        .trim()
        .regex(MAC, "Give a MAC address, like 02:00:5e:10:00:01.")
        .overwrite((text) => text.toLowerCase().replace(/[:.-]/g, "").replace(/..\B/g, "$&:"));
    case "ipAddress":
      return z
        .string()
        .trim()
        .regex(z.regexes.ipv4, { error: "Give an IPv4 address, like 192.0.2.1.", abort: true })
        .refine((text) => !syntax.isMask || isNetmask(text), "Give a netmask, like 255.255.255.0.");
    case "date":
      return timeInput
        .overwrite((time) => (Number.isNaN(Date.parse(time)) ? time : timeAt(Date.parse(time) / 1000)))
        .refine((time) => time <= LAST_DATE, "An ISAM's dates end on 7 February 2036.");
    default:
      return z.never(`${label} cannot be written.`);
  }
}

function isNetmask(address: string): boolean {
  const bits = address.split(".").map((octet) => Number(octet).toString(2).padStart(8, "0"));
  return !bits.join("").includes("01");
}
