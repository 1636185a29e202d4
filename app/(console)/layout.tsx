import type { ReactNode } from "react";
import { RestoreBanner } from "@/components/restore/restore-banner";
import { LiveUpdates } from "@/components/shell/live-updates";
import { Sidebar } from "@/components/shell/sidebar";
import { PanelProvider } from "@/components/ui/panel";
import { requireActor } from "@/lib/auth/require-actor";
import { countHeld } from "@/lib/backup/review-restore";

export default async function ConsoleLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const actor = await requireActor("viewer");
  return (
    <div className="flex min-h-dvh">
      <a
        href="#content"
        className="fixed top-2 left-2 z-60 rounded-md border bg-raised px-3 py-1.5 not-focus:-translate-y-16"
      >
        Skip to content
      </a>
      <Sidebar actor={actor} />
      <main id="content" className="min-w-0 flex-1">
        <RestoreBanner held={await countHeld()} />
        <PanelProvider>{children}</PanelProvider>
        <LiveUpdates />
      </main>
    </div>
  );
}
