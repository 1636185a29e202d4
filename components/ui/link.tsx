import clsx from "clsx";
import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

const VARIANTS = {
  /** In a sentence. */
  inline: "text-accent underline decoration-accent/40 hover:decoration-accent",
  /** What a row is about. */
  strong: "font-medium text-ink hover:underline",
  /** Anything else in a row or a header. */
  quiet: "text-muted hover:text-ink hover:underline",
};

type LinkProps = ComponentProps<typeof NextLink> & { variant?: keyof typeof VARIANTS };

/** No prefetching: each live refresh would fetch every link on the page again. */
export function Link({ variant = "inline", className, ...rest }: LinkProps): ReactNode {
  return (
    <NextLink
      prefetch={false}
      {...rest}
      className={clsx("rounded-xs underline-offset-2", VARIANTS[variant], className)}
    />
  );
}
