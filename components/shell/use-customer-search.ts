import { useEffect, useState } from "react";
import type { CustomerMatch } from "@/lib/customers/search-customers";
import { paths } from "@/lib/paths";

const TYPING_PAUSE_MS = 100;

interface Answer {
  q: string;
  matches: CustomerMatch[];
  failed: boolean;
}

/** While `searching`, the matches are still those of the text before. */
export function useCustomerSearch(q: string): Answer & { searching: boolean } {
  const [answer, setAnswer] = useState<Answer>({ q: "", matches: [], failed: false });

  useEffect(() => {
    if (!q) return;
    const overtaken = new AbortController();
    const timer = setTimeout(() => {
      void search(q, overtaken.signal).then((found) => {
        if (!overtaken.signal.aborted) setAnswer(found);
      });
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      overtaken.abort();
    };
  }, [q]);

  return q ? { ...answer, searching: answer.q !== q } : { q, matches: [], failed: false, searching: false };
}

async function search(q: string, signal: AbortSignal): Promise<Answer> {
  const failure = { q, matches: [], failed: true };
  try {
    const response = await fetch(paths.search(q), { signal, redirect: "error" });
    return response.ok ? { q, matches: (await response.json()) as CustomerMatch[], failed: false } : failure;
  } catch {
    return failure;
  }
}
