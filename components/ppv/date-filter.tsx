"use client";

import { useRouter } from "next/navigation";
import { useEffect, useRef, type ReactNode } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";
import { useUrl } from "@/components/ui/use-url";

export function DateFilter({ label, param }: { label: string; param: string }): ReactNode {
  const url = useUrl();
  const router = useRouter();
  const hydrated = useHydrated();
  const applied = url.get(param);
  // Not controlled: a date is typed part by part, and must not be put back in between.
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (input.current && input.current !== document.activeElement) input.current.value = applied;
  }, [applied]);

  return (
    <label className="flex h-8 items-center gap-2 rounded-md border border-line-strong bg-raised px-2.5 outline-accent focus-within:outline-2">
      <span className="text-muted">{label}</span>
      <input
        ref={input}
        type="date"
        min="1971-01-01"
        max="8999-12-31"
        defaultValue={applied}
        readOnly={!hydrated}
        onChange={({ target }) => {
          if (target.validity.valid)
            router.replace(url.hrefWith({ [param]: target.value }), { scroll: false });
        }}
        className="outline-none"
      />
    </label>
  );
}
