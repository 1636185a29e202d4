import { useEffect, useState } from "react";
import { suggestInterfacesAction } from "@/app/(console)/customers/actions";
import { settleAction } from "@/components/ui/use-action";
import type { InterfaceSearch, InterfaceSuggestion } from "@/lib/customers/suggest-interfaces";

const TYPING_PAUSE_MS = 120;

interface Suggestions {
  items: InterfaceSuggestion[];
  /** False while the items are those of an earlier search. */
  isCurrent: boolean;
  trouble: string | null;
}

export function useSuggestions({ olt, role, q, near }: InterfaceSearch): Suggestions {
  const [found, setFound] = useState<(Omit<Suggestions, "isCurrent"> & { olt: string; q: string }) | null>(
    null,
  );
  useEffect(() => {
    let overtaken = false;
    async function search(): Promise<void> {
      const result = await settleAction(suggestInterfacesAction({ olt, role, q, near }));
      if (overtaken) return;
      setFound({ olt, q, items: result.ok ? result.value : [], trouble: result.ok ? null : result.message });
    }
    const timer = setTimeout(() => void search(), TYPING_PAUSE_MS);
    return () => {
      overtaken = true;
      clearTimeout(timer);
    };
  }, [olt, role, q, near]);

  return found?.olt === olt
    ? { ...found, isCurrent: found.q === q }
    : { items: [], isCurrent: false, trouble: null };
}
