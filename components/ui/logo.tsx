import type { ReactNode } from "react";

export function Logo({ className = "size-6" }: { className?: string }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 24 24" className={className}>
      <rect width="24" height="24" rx="6" className="fill-accent-solid" />
      <path
        d="M7 7.5h4M7 12h7M7 16.5h10"
        strokeWidth="2.4"
        strokeLinecap="round"
        className="stroke-on-solid"
      />
    </svg>
  );
}
