"use client";

import { useRouter, useSearchParams } from "next/navigation";
import {
  createContext,
  startTransition,
  use,
  useOptimistic,
  type ComponentProps,
  type ReactNode,
} from "react";
import { withQuery } from "@/lib/paths";
import { Button } from "./button";

// A panel is a dialog whose being open lives in the URL. It belongs to the page and not to the
// button that opened it, so it stays when a live update takes that button's row away.

interface Panel {
  panel: string | null;
  subject: string | null;
}

interface Panels extends Panel {
  show: (panel: Panel) => void;
}

export const NO_PANEL: Panel = { panel: null, subject: null };
const PanelContext = createContext<Panels>({ ...NO_PANEL, show: () => undefined });

/** What was asked for shows at once, so that a click never waits for the server. Then the URL has the last word. */
export function PanelProvider({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const params = useSearchParams();
  const [shown, setShown] = useOptimistic({ panel: params.get("panel"), subject: params.get("subject") });

  function show(panel: Panel): void {
    const query = Object.fromEntries(new URLSearchParams(location.search));
    startTransition(() => {
      setShown(panel);
      // Not `history.replaceState`, on which Next drops a refresh that is under way and leaves the page stale.
      router.replace(withQuery(location.pathname, { ...query, ...panel }), { scroll: false });
    });
  }

  return <PanelContext value={{ ...shown, show }}>{children}</PanelContext>;
}

export function usePanel(): Panels & { close: () => void } {
  const panels = use(PanelContext);
  return { ...panels, close: () => panels.show(NO_PANEL) };
}

export function PanelButton({
  panel,
  subject,
  ...rest
}: ComponentProps<typeof Button> & { panel: string; subject?: string }): ReactNode {
  const { show } = usePanel();
  return (
    <Button aria-haspopup="dialog" {...rest} onClick={() => show({ panel, subject: subject ?? null })} />
  );
}
