"use client";

import clsx from "clsx";
import { ChevronDown, LoaderCircle, Search, X } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, useEffectEvent, useOptimistic, useState, useTransition, type ReactNode } from "react";
import { ButtonLink } from "./button";
import type { Option } from "./options";
import { useHydrated } from "./use-hydrated";
import { useUrl } from "./use-url";

const TYPING_PAUSE_MS = 200;

/** A row of filters. `params` are those that "Clear" removes. */
export function FilterBar({ params = [], children }: { params?: string[]; children: ReactNode }): ReactNode {
  const url = useUrl();
  return (
    <div className="flex flex-wrap items-center gap-2">
      {children}
      {params.some(url.get) && (
        <ButtonLink
          href={url.hrefWith(Object.fromEntries(params.map((name) => [name, null])))}
          variant="ghost"
          scroll={false}
        >
          <X /> Clear
        </ButtonLink>
      )}
    </div>
  );
}

export function SearchFilter({
  label,
  placeholder,
  param = "q",
}: {
  label: string;
  placeholder?: string;
  param?: string;
}): ReactNode {
  const url = useUrl();
  const router = useRouter();
  const hydrated = useHydrated();
  const [pending, startTransition] = useTransition();
  const applied = url.get(param);
  // What is typed but not yet sent. Once sent, it shows optimistically until the URL has it.
  const [draft, setDraft] = useState<string | null>(null);
  const [sent, setSent] = useOptimistic(applied);

  const apply = useEffectEvent((text: string) => {
    setDraft(null);
    startTransition(() => {
      setSent(text);
      router.replace(url.hrefWith({ [param]: text }), { scroll: false });
    });
  });
  useEffect(() => {
    if (draft === null) return;
    const timer = setTimeout(() => {
      apply(draft);
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
    };
  }, [draft]);

  const Icon = pending ? LoaderCircle : Search;
  return (
    <div className="relative max-w-72 grow basis-48">
      <Icon
        className={clsx("pointer-events-none absolute top-2 left-2.5 text-faint", pending && "animate-spin")}
      />
      <input
        type="search"
        aria-label={label}
        placeholder={placeholder ?? label}
        maxLength={200}
        readOnly={!hydrated}
        value={draft ?? sent}
        onChange={(event) => {
          setDraft(event.target.value);
        }}
        className="h-8 w-full rounded-md border border-line-strong bg-raised pr-2 pl-8 -outline-offset-1"
      />
    </div>
  );
}

interface SelectFilterProps {
  label: string;
  param: string;
  options: readonly Option[];
  /** The choice that filters nothing. */
  anyLabel?: string;
  /** For a filter that links lead to, and that would only crowd the bar otherwise. */
  onlyWhenSet?: boolean;
}

export function SelectFilter({
  label,
  param,
  options,
  anyLabel = "Any",
  onlyWhenSet,
}: SelectFilterProps): ReactNode {
  const url = useUrl();
  const router = useRouter();
  const hydrated = useHydrated();
  const [, startTransition] = useTransition();
  const [value, setValue] = useOptimistic(url.get(param));
  const chosen = options.find((option) => option.value === value);

  function choose(choice: string): void {
    startTransition(() => {
      setValue(choice);
      router.push(url.hrefWith({ [param]: choice }), { scroll: false });
    });
  }

  if (onlyWhenSet && !value) return null;
  // The native control lies unseen over the chip, which can then be as wide as its choice.
  return (
    <div
      className={clsx(
        "relative flex h-8 items-center gap-1.5 rounded-md border pr-2 pl-2.5 outline-accent has-focus-visible:outline-2",
        value ? "border-accent/40 bg-accent-soft" : "border-line-strong bg-raised hover:bg-hover",
      )}
    >
      <span aria-hidden className="max-w-64 truncate">
        <span className="text-muted">{label}</span>
        {value && <span className="ml-1.5 font-medium">{chosen?.label ?? value}</span>}
      </span>
      <ChevronDown className="size-3.5 text-faint" />
      <select
        aria-label={label}
        value={value}
        disabled={!hydrated}
        onChange={(event) => {
          choose(event.target.value);
        }}
        className="absolute inset-0 w-full cursor-pointer bg-raised opacity-0"
      >
        <option value="">{anyLabel}</option>
        {value && !chosen && <option>{value}</option>}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </div>
  );
}
