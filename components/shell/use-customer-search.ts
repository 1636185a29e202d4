import { useLatestAnswer } from "@/components/ui/use-latest-answer";
import type { CustomerMatch } from "@/lib/customers/search-customers";
import { paths } from "@/lib/paths";

const TYPING_PAUSE_MS = 100;

interface Answer {
  matches: CustomerMatch[];
  failed: boolean;
}

/** While `searching`, the matches are still those of the text before. */
export function useCustomerSearch(q: string): Answer & { searching: boolean } {
  const { latest, outdated } = useLatestAnswer(q || null, search, { pauseMs: TYPING_PAUSE_MS });
  return { matches: [], failed: false, ...latest?.answer, searching: outdated };
}

async function search(q: string, signal: AbortSignal): Promise<Answer> {
  const failure = { matches: [], failed: true };
  try {
    const response = await fetch(paths.search(q), { signal, redirect: "error" });
    return response.ok ? { matches: (await response.json()) as CustomerMatch[], failed: false } : failure;
  } catch {
    return failure;
  }
}
