"use client";

import { ChevronDown, Globe } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { remember } from "@/components/ui/remember";
import { useHydrated } from "@/components/ui/use-hydrated";
import { useUrl } from "@/components/ui/use-url";
import { ZONE_COOKIE, zoneOptions } from "./zones";

/** Until somebody chooses, it takes the browser's zone, which the server cannot know. */
export function ZonePicker({ zone, isChosen }: { zone: string; isChosen: boolean }): ReactNode {
  const router = useRouter();
  const url = useUrl();
  const hydrated = useHydrated();
  useEffect(() => {
    const own = new Intl.DateTimeFormat().resolvedOptions().timeZone;
    if (isChosen || own === zone) return;
    remember(ZONE_COOKIE, own);
    router.refresh();
  }, [isChosen, zone, router]);

  return (
    <div className="relative flex h-8 items-center gap-1.5 rounded-md border border-line-strong bg-raised pr-2 pl-2.5 outline-accent hover:bg-hover has-focus-visible:outline-2">
      <Globe className="text-faint" />
      <span aria-hidden>{zone.replaceAll("_", " ")}</span>
      <ChevronDown className="size-3.5 text-faint" />
      <select
        aria-label="Show times in"
        value={zone}
        disabled={!hydrated}
        onChange={({ target: { value } }) => {
          remember(ZONE_COOKIE, value);
          router.push(url.hrefWith({ zone: value }), { scroll: false });
        }}
        className="absolute inset-0 w-full cursor-pointer bg-raised opacity-0"
      >
        {(hydrated ? zoneOptions(zone) : [{ value: zone, label: zone }]).map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}
