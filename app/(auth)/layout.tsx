import type { ReactNode } from "react";
import { Logo } from "@/components/ui/logo";

export default function AuthLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="flex min-h-dvh flex-col items-center gap-6 bg-canvas px-5 pt-[18vh] pb-10">
      <div className="flex items-center gap-2.5 text-xl font-semibold tracking-tight">
        <Logo className="size-7" /> Lineup
      </div>
      {children}
    </main>
  );
}
