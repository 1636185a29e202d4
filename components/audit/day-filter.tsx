"use client";

import clsx from "clsx";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useHydrated } from "@/components/ui/use-hydrated";
import { useUrl } from "@/components/ui/use-url";

/** A day in the browser's zone. The URL gets its start as `since`, or its end as `until`. */
export function DayFilter({ label, param }: { label: string; param: "since" | "until" }): ReactNode {
  const url = useUrl();
  const router = useRouter();
  const hydrated = useHydrated();
  const [draft, setDraft] = useState<string | null>(null);
  const applied = url.get(param);
  const isEnd = param === "until";

  function choose(day: string): void {
    setDraft(day);
    // A year that is still being typed comes as 0002, then 0020.
    if (day && day < "2000") return;
    const time = day && new Date(`${day}T${isEnd ? "24" : "00"}:00`).toISOString();
    router.replace(url.hrefWith({ [param]: time }), { scroll: false });
  }

  return (
    <label
      className={clsx(
        "flex h-8 items-center gap-1.5 rounded-md border pr-1.5 pl-2.5 outline-accent focus-within:outline-2",
        applied ? "border-accent/40 bg-accent-soft" : "border-line-strong bg-raised",
      )}
    >
      <span className="text-muted">{label}</span>
      <input
        type="date"
        max="9998-12-31"
        readOnly={!hydrated}
        value={draft ?? (hydrated ? dayOf(Date.parse(applied) - (isEnd ? 1 : 0)) : "")}
        onChange={(event) => {
          choose(event.target.value);
        }}
        onBlur={() => {
          setDraft(null);
        }}
        className={clsx("tabular-nums outline-none", applied ? "font-medium" : "text-muted")}
      />
    </label>
  );
}

function dayOf(time: number): string {
  if (Number.isNaN(time)) return "";
  return new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
