import clsx from "clsx";
import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { TONE_TEXT, TONE_WASH, type Tone } from "./tone";

const ICONS = { neutral: Info, busy: LoaderCircle, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };

export function ToneIcon({ tone, className }: { tone: Tone; className?: string }): ReactNode {
  const Icon = ICONS[tone];
  return <Icon className={clsx(TONE_TEXT[tone], tone === "busy" && "animate-spin", className)} />;
}

interface NoticeProps {
  tone?: Tone;
  title?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = "neutral", title, action, children }: NoticeProps): ReactNode {
  return (
    <div
      role={tone === "bad" ? "alert" : "status"}
      className={clsx(
        "flex items-start gap-2.5 rounded-lg border border-current/15 px-3.5 py-2.5",
        TONE_TEXT[tone],
        tone === "neutral" ? "bg-subtle" : TONE_WASH[tone],
      )}
    >
      <ToneIcon tone={tone} className="mt-0.5" />
      <div className="min-w-0 flex-1 wrap-anywhere text-ink">
        {title && <p className="font-medium">{title}</p>}
        {children && <div className={clsx(title && "text-muted")}>{children}</div>}
      </div>
      {action && <div className="flex shrink-0 items-center gap-2 self-center">{action}</div>}
    </div>
  );
}
