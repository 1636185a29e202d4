import { useEffect, useEffectEvent, useState } from "react";

interface LatestAnswer<Question, Answer> {
  /** Null until an answer has come, and while there is no question. */
  latest: { question: Question; answer: Answer } | null;
  /** Whether the present question is still unanswered. */
  outdated: boolean;
}

/**
 * Asks again whenever the question's JSON changes, and drops an answer that was overtaken.
 * Only the first question goes at once: later ones wait `pauseMs` for typing to settle. `ask` must not throw.
 */
export function useLatestAnswer<Question, Answer>(
  question: Question | null,
  ask: (question: Question, signal: AbortSignal) => Promise<Answer>,
  { pauseMs = 200 } = {},
): LatestAnswer<Question, Answer> {
  const [latest, setLatest] = useState<LatestAnswer<Question, Answer>["latest"]>(null);
  const content = JSON.stringify(question);
  const delayMs = useEffectEvent(() => (latest ? pauseMs : 0));
  const load = useEffectEvent(async (signal: AbortSignal) => {
    const answered = question === null ? null : { question, answer: await ask(question, signal) };
    if (!signal.aborted) setLatest(answered);
  });

  useEffect(() => {
    const overtaken = new AbortController();
    const timer = setTimeout(() => void load(overtaken.signal), delayMs());
    return () => {
      clearTimeout(timer);
      overtaken.abort();
    };
  }, [content]);

  if (question === null) return { latest: null, outdated: false };
  return { latest, outdated: JSON.stringify(latest?.question) !== content };
}
