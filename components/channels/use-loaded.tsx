import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { settleAction } from "@/components/ui/use-action";
import type { ActionResult } from "@/lib/http/action-result";

const PAUSE_MS = 200;

interface Loaded<Value> {
  /** The latest that arrived, which is of an earlier `question` while `outdated`. */
  value: Value | null;
  outdated: boolean;
  /** What to show while there is no value. */
  standIn: ReactNode;
}

/** What a dialog needs and its page does not. It is read on opening, and again when `question` changes. */
export function useLoaded<Value>(load: () => Promise<ActionResult<Value>>, question = ""): Loaded<Value> {
  const [answer, setAnswer] = useState<{ question: string; result: ActionResult<Value> } | null>(null);
  const ask = useEffectEvent(() => settleAction(load()));
  const pauseMs = useEffectEvent(() => (answer ? PAUSE_MS : 0));
  useEffect(() => {
    let overtaken = false;
    const timer = setTimeout(() => {
      void ask().then((result) => {
        if (!overtaken) setAnswer({ question, result });
      });
    }, pauseMs());
    return () => {
      overtaken = true;
      clearTimeout(timer);
    };
  }, [question]);

  const result = answer?.result;
  return {
    value: result?.ok ? result.value : null,
    outdated: answer?.question !== question,
    standIn:
      result?.ok === false ? (
        <Notice tone="bad">{result.message}</Notice>
      ) : (
        <p className="animate-pulse py-6 text-center text-muted">Loading…</p>
      ),
  };
}
