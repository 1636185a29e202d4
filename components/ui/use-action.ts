import { unstable_rethrow, useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import type { ActionResult, FieldErrors } from "@/lib/http/action-result";

export interface ActionFailure {
  message: string;
  fieldErrors: FieldErrors;
}

export interface ActionState {
  pending: boolean;
  failure: ActionFailure | null;
}

interface ActionOptions<Value> {
  onSuccess?: (value: Value) => void;
  onFailure?: (failure: ActionFailure) => void;
  /** Whether a success reloads the page's data. The default is true. */
  refresh?: boolean;
}

const NO_ANSWER = {
  ok: false,
  code: "unavailable",
  message: "Lineup did not answer. Check the connection, then try again.",
  fieldErrors: {},
} as const;

/** Turns a lost connection into a failure like any other, where it would have replaced the page. */
export async function settleAction<Value>(call: Promise<ActionResult<Value>>): Promise<ActionResult<Value>> {
  try {
    return await call;
  } catch (error) {
    unstable_rethrow(error);
    return NO_ANSWER;
  }
}

export function useAction<Input, Value>(
  action: (input: Input) => Promise<ActionResult<Value>>,
  { onSuccess, onFailure, refresh = true }: ActionOptions<Value> = {},
): ActionState & { run: (input: Input) => void } {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [failure, setFailure] = useState<ActionFailure | null>(null);

  function run(input: Input): void {
    setFailure(null);
    startTransition(async () => {
      const result = await settleAction(action(input));
      if (result.ok) {
        onSuccess?.(result.value);
        if (refresh) router.refresh();
      } else {
        setFailure(result);
        onFailure?.(result);
      }
    });
  }

  return { run, pending, failure };
}
