import { unstable_rethrow } from "next/navigation";
import type { z } from "zod";
import type { Actor, Role } from "@/lib/auth/actor";
import type { ActionResult } from "./action-result";
import { describeFailure } from "./describe-failure";
import { parseInput } from "./parse-input";
import { signedInActor } from "./signed-in-actor";

export type Action<Schema extends z.ZodType, Value> = (
  input: z.input<Schema>,
) => Promise<ActionResult<Value>>;

/** A server action that checks the role, validates the input, and returns a failure as a value. */
export function action<Schema extends z.ZodType, Value>(
  { role, input: schema }: { role: Role; input: Schema },
  handler: (call: { actor: Actor; input: z.output<Schema> }) => Promise<Value>,
): Action<Schema, Value> {
  return (input) =>
    settle(async () => {
      const actor = await signedInActor(role);
      return handler({ actor, input: parseInput(schema, input) });
    });
}

/** For the few actions that come before there is a session. */
export function publicAction<Schema extends z.ZodType, Value>(
  { input: schema }: { input: Schema },
  handler: (call: { input: z.output<Schema> }) => Promise<Value>,
): Action<Schema, Value> {
  return (input) => settle(() => handler({ input: parseInput(schema, input) }));
}

async function settle<Value>(work: () => Promise<Value>): Promise<ActionResult<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    unstable_rethrow(error);
    return { ok: false, ...describeFailure(error) };
  }
}
