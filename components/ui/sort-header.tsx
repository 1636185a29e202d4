"use client";

import clsx from "clsx";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import NextLink from "next/link";
import type { ReactNode } from "react";
import { useUrl } from "./use-url";

interface SortHeaderProps {
  sort: string;
  defaultSort?: string;
  className: string;
  children: ReactNode;
}

const ICONS = { ascending: ArrowUp, descending: ArrowDown, none: ChevronsUpDown };

export function SortHeader({ sort, defaultSort, className, children }: SortHeaderProps): ReactNode {
  const url = useUrl();
  const current = url.get("sort") || defaultSort;
  const order = current === sort ? "ascending" : current === `-${sort}` ? "descending" : "none";
  const Icon = ICONS[order];
  return (
    <th scope="col" aria-sort={order} className={clsx("font-medium", className)}>
      <NextLink
        href={url.hrefWith({ sort: order === "ascending" ? `-${sort}` : sort })}
        scroll={false}
        prefetch={false}
        className={clsx(
          "inline-flex h-6 items-center gap-1 rounded-xs hover:text-ink",
          order !== "none" && "text-ink",
        )}
      >
        {children}
        <Icon className={clsx("size-3", order === "none" && "opacity-50")} />
      </NextLink>
    </th>
  );
}
