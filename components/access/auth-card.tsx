import type { ReactNode } from "react";

interface AuthCardProps {
  title: string;
  description?: ReactNode;
  children: ReactNode;
}

/** The frame of the screens that come before signing in. */
export function AuthCard({ title, description, children }: AuthCardProps): ReactNode {
  return (
    <div className="flex w-full max-w-sm flex-col gap-5 rounded-xl border bg-surface p-6 shadow-xs">
      <header>
        <h1 className="text-lg font-semibold">{title}</h1>
        {description && <p className="mt-1 text-muted">{description}</p>}
      </header>
      {children}
    </div>
  );
}
