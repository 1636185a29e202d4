import { InvalidArgumentError, Option } from "commander";
import type { z } from "zod";
import type { Switch } from "@/lib/agent/switch-kinds";
import { SWITCH_GROUPS, switchChanges, type Switches } from "@/lib/agent/switches";

/** A flag for each switch: `lossPercent` is `--loss-percent`, and one that starts on is `--no-…`. */
export function switchFlags(): Option[] {
  return Object.entries(SWITCH_GROUPS).flatMap(([title, switches]) =>
    Object.entries(switches).map(([name, definition]) => flagFor(name, definition).helpGroup(`${title}:`)),
  );
}

export function switchesFrom(flags: Record<string, unknown>): Partial<Switches> {
  const names = Object.values(SWITCH_GROUPS).flatMap((switches) => Object.keys(switches));
  return switchChanges.parse(
    Object.fromEntries(Object.entries(flags).filter(([name]) => names.includes(name))),
  );
}

/** A commander parser that takes only what `schema` does. */
export function checkedBy<Value>(
  schema: z.ZodType<Value>,
  convert: (text: string) => unknown,
): (text: string) => Value {
  return (text) => {
    const result = schema.safeParse(convert(text));
    if (!result.success) throw new InvalidArgumentError(result.error.issues[0]?.message ?? "");
    return result.data;
  };
}

/** Stricter than `Number`, for which "" is 0 and "0x10" is 16. */
export function toInteger(text: string): number {
  return /^-?\d+$/.test(text) ? Number(text) : NaN;
}

function flagFor(name: string, { help, initial, control, schema }: Switch<unknown>): Option {
  const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  switch (control.kind) {
    case "toggle":
      return new Option(initial ? `--no-${flag}` : `--${flag}`, help);
    case "choice":
      return new Option(`--${flag} <which>`, help).choices(control.choices).default(initial);
    case "number":
      return new Option(`--${flag} <n>`, help).argParser(checkedBy(schema, toInteger)).default(initial);
    case "text":
      return new Option(`--${flag} <text>`, help).argParser(checkedBy(schema, String));
  }
}
