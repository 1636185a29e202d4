import type { ReactNode } from "react";
import type { ActionResult } from "@/lib/http/action-result";
import { Notice } from "./notice";
import { settleAction } from "./use-action";
import { useLatestAnswer } from "./use-latest-answer";

interface Loaded<Value> {
  /** The latest that arrived, which is of an earlier `question` while `outdated`. */
  value: Value | null;
  outdated: boolean;
  /** What to show while there is no value. */
  standIn: ReactNode;
}

/** What a dialog needs and its page does not. It is read on opening, and again when `question` changes. */
export function useLoaded<Value>(load: () => Promise<ActionResult<Value>>, question = ""): Loaded<Value> {
  const { latest, outdated } = useLatestAnswer(question, () => settleAction(load()));
  const result = latest?.answer;
  return {
    value: result?.ok ? result.value : null,
    outdated,
    standIn:
      result?.ok === false ? (
        <Notice tone="bad">{result.message}</Notice>
      ) : (
        <p className="animate-pulse py-6 text-center text-muted">Loading…</p>
      ),
  };
}
