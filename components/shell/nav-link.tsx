"use client";

import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import NextLink, { useLinkStatus } from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";

interface NavLinkProps {
  href: string;
  label: string;
  icon: ReactNode;
}

export function NavLink({ href, label, icon }: NavLinkProps): ReactNode {
  const path = usePathname();
  const current = path === href || path.startsWith(`${href}/`);
  return (
    <NextLink
      href={href}
      prefetch={false}
      aria-current={current ? "page" : undefined}
      className={clsx(
        "flex items-center rounded-md font-medium whitespace-nowrap max-lg:flex-col max-lg:gap-0.5 max-lg:py-1.5 max-lg:text-center max-lg:text-[0.625rem]/3 max-lg:tracking-tight lg:h-8 lg:gap-2.5 lg:px-2",
        current ? "bg-hover text-ink [&_svg]:text-accent" : "text-muted hover:bg-hover/60 hover:text-ink",
      )}
    >
      <IconOrSpinner>{icon}</IconOrSpinner>
      {label}
    </NextLink>
  );
}

function IconOrSpinner({ children }: { children: ReactNode }): ReactNode {
  return useLinkStatus().pending ? <LoaderCircle className="animate-spin" /> : children;
}
