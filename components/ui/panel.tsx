"use client";

import { useSearchParams } from "next/navigation";
import type { ComponentProps, ReactNode } from "react";
import { withQuery } from "@/lib/paths";
import { Button } from "./button";

// A panel is a dialog whose being open lives in the URL. It belongs to the page and not to the
// button that opened it, so it stays when a live update takes that button's row away.

/** Needs no answer from the server: Next follows the browser's own history calls. */
function showPanel(panel: string | null, subject?: string): void {
  const params = Object.fromEntries(new URLSearchParams(location.search));
  history.replaceState(null, "", withQuery(location.pathname, { ...params, panel, subject }));
}

export function usePanel(): { panel: string | null; subject: string | null; close: () => void } {
  const params = useSearchParams();
  return {
    panel: params.get("panel"),
    subject: params.get("subject"),
    close: () => {
      showPanel(null);
    },
  };
}

export function PanelButton({
  panel,
  subject,
  ...rest
}: ComponentProps<typeof Button> & { panel: string; subject?: string }): ReactNode {
  return (
    <Button
      aria-haspopup="dialog"
      {...rest}
      onClick={() => {
        showPanel(panel, subject);
      }}
    />
  );
}
