"use client";

import clsx from "clsx";
import { LoaderCircle } from "lucide-react";
import NextLink from "next/link";
import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { Tooltip } from "./tooltip";
import { useHydrated } from "./use-hydrated";

const VARIANTS = {
  primary:
    "border-transparent bg-accent-solid text-on-solid shadow-xs not-aria-disabled:hover:brightness-110",
  secondary: "border-line-strong bg-raised text-ink shadow-xs not-aria-disabled:hover:bg-hover",
  ghost: "border-transparent text-muted not-aria-disabled:hover:bg-hover not-aria-disabled:hover:text-ink",
  danger: "border-transparent bg-bad-solid text-on-solid shadow-xs not-aria-disabled:hover:brightness-110",
};

const SIZES = { sm: "h-7 px-2 text-xs [&_svg]:size-3.5", md: "h-8 px-3 text-sm", icon: "size-7" };

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  className?: string;
  /** Disables the button, which stays focusable so that it can say this. */
  disabledReason?: string | null;
}

function classesOf({ variant = "secondary", size = "md", className }: ButtonLook): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-1.5 rounded-md border font-medium whitespace-nowrap select-none aria-disabled:cursor-not-allowed aria-disabled:opacity-55",
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}

type ButtonProps = ButtonLook & Omit<ComponentProps<"button">, "disabled"> & { pending?: boolean };

const ignore = (event: MouseEvent): void => {
  event.preventDefault();
};

export function Button({
  variant,
  size,
  className,
  disabledReason,
  pending,
  onClick,
  children,
  ...rest
}: ButtonProps): ReactNode {
  const hydrated = useHydrated();
  const inert = Boolean(disabledReason) || pending === true;
  return (
    <Tooltip content={disabledReason}>
      <button
        type="button"
        {...rest}
        className={classesOf({ variant, size, className })}
        disabled={!hydrated}
        aria-disabled={inert || undefined}
        onClick={inert ? ignore : onClick}
      >
        {pending && <LoaderCircle className="animate-spin" />}
        {children}
      </button>
    </Tooltip>
  );
}

type ButtonLinkProps = ButtonLook &
  Pick<ComponentProps<typeof NextLink>, "children" | "scroll" | "aria-label" | "aria-current"> & {
    href: string;
  };

/** A plain anchor, since the router would ask for a file as if it were a page. */
export function DownloadLink({
  href,
  children,
  ...look
}: ButtonLook & { href: string; children: ReactNode }): ReactNode {
  if (look.disabledReason) return <Button {...look}>{children}</Button>;
  return (
    <a href={href} download className={classesOf(look)}>
      {children}
    </a>
  );
}

export function ButtonLink({
  href,
  scroll,
  variant,
  size,
  className,
  disabledReason,
  ...rest
}: ButtonLinkProps): ReactNode {
  const look = { variant, size, className };
  if (disabledReason) return <Button {...look} {...rest} disabledReason={disabledReason} />;
  return <NextLink {...rest} href={href} scroll={scroll} prefetch={false} className={classesOf(look)} />;
}
