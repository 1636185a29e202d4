"use client";

import { useRouter, useSearchParams } from "next/navigation";
import { useSyncExternalStore, type ComponentProps, type ReactNode } from "react";
import { withQuery } from "@/lib/paths";
import { Button } from "./button";

// A panel is a dialog whose being open lives in the URL. It belongs to the page and not to the
// button that opened it, so it stays when a live update takes that button's row away.

interface Panel {
  panel: string | null;
  subject: string | null;
}

/** What was last asked for on this page. It goes before the URL, so that a click never waits for the server. */
let asked: Panel | null = null;
const listeners = new Set<() => void>();

function ask(panel: Panel): void {
  asked = panel;
  for (const listener of listeners) listener();
}

function onAsk(listener: () => void): () => void {
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) asked = null;
  };
}

export function useShowPanel(): (panel: Panel) => void {
  const router = useRouter();
  return (panel) => {
    ask(panel);
    const params = Object.fromEntries(new URLSearchParams(location.search));
    // Not `history.replaceState`, on which Next drops a refresh that is under way and leaves the page stale.
    router.replace(withQuery(location.pathname, { ...params, ...panel }), { scroll: false });
  };
}

export function usePanel(): Panel & { close: () => void } {
  const params = useSearchParams();
  const show = useShowPanel();
  const inUrl = { panel: params.get("panel"), subject: params.get("subject") };
  const ahead = useSyncExternalStore(
    onAsk,
    () => asked,
    () => null,
  );

  return { ...(ahead ?? inUrl), close: () => show({ panel: null, subject: null }) };
}

export function PanelButton({
  panel,
  subject,
  ...rest
}: ComponentProps<typeof Button> & { panel: string; subject?: string }): ReactNode {
  const show = useShowPanel();
  return (
    <Button aria-haspopup="dialog" {...rest} onClick={() => show({ panel, subject: subject ?? null })} />
  );
}
