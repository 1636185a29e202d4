import { suggestInterfacesAction } from "@/app/(console)/customers/actions";
import { settleAction } from "@/components/ui/use-action";
import { useLatestAnswer } from "@/components/ui/use-latest-answer";
import type { InterfaceSearch, InterfaceSuggestion } from "@/lib/customers/suggest-interfaces";

const TYPING_PAUSE_MS = 120;

interface Suggestions {
  items: InterfaceSuggestion[];
  /** False while the items are those of an earlier search. */
  isCurrent: boolean;
  trouble: string | null;
}

export function useSuggestions({ olt, role, q, near }: InterfaceSearch): Suggestions {
  const { latest } = useLatestAnswer(
    { olt, role, q, near },
    (search) => settleAction(suggestInterfacesAction(search)),
    { pauseMs: TYPING_PAUSE_MS },
  );
  if (latest?.question.olt !== olt) return { items: [], isCurrent: false, trouble: null };

  const { question, answer } = latest;
  return {
    items: answer.ok ? answer.value : [],
    isCurrent: question.q === q,
    trouble: answer.ok ? null : answer.message,
  };
}
