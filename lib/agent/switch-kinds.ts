import { z } from "zod";

/** What a form or a flag needs in order to offer a switch. */
export type SwitchControl =
  | { kind: "toggle" }
  | { kind: "choice"; choices: readonly string[] }
  | { kind: "number"; unit: string; min: number; max: number }
  | { kind: "text" };

export interface Switch<Value> {
  label: string;
  help: string;
  initial: Value;
  control: SwitchControl;
  schema: z.ZodType;
}

/** `help` says what happens once it is moved: turned on, or off for one that starts on. */
export function toggle(label: string, help: string, initial = false): Switch<boolean> {
  return { label, help, initial, control: { kind: "toggle" }, schema: z.boolean("Give true or false.") };
}

export function choice<const Choices extends readonly [string, ...string[]]>(
  label: string,
  help: string,
  choices: Choices,
  initial: Choices[number] = choices[0],
): Switch<Choices[number]> {
  const schema = z.enum(choices, `Choose one of ${choices.join(", ")}.`);
  return { label, help, initial, control: { kind: "choice", choices }, schema };
}

export function number(
  label: string,
  help: string,
  unit: string,
  min: number,
  max: number,
  initial = 0,
): Switch<number> {
  const schema = wholeNumber(min, max);
  return { label, help, initial, control: { kind: "number", unit, min, max }, schema };
}

export function text(label: string, help: string, pattern: RegExp, problem: string): Switch<string> {
  return {
    label,
    help,
    initial: "",
    control: { kind: "text" },
    schema: z.string(problem).regex(pattern, problem),
  };
}

export function wholeNumber(min: number, max: number): z.ZodType<number> {
  const problem = `Give a whole number from ${min} to ${max}.`;
  return z.int(problem).min(min, problem).max(max, problem);
}
