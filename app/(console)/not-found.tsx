"use client";

import { SearchX } from "lucide-react";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Page } from "@/components/ui/page";
import { paths } from "@/lib/paths";

const LISTS = [
  {
    href: paths.customers(),
    label: "Customers",
    thing: "customer",
    fate: "They may have been moved or removed",
  },
  { href: paths.channels(), label: "Channels", thing: "channel", fate: "It may have been deleted" },
  { href: paths.packages(), label: "Packages", thing: "package", fate: "It may have been deleted" },
  { href: paths.olts(), label: "OLTs", thing: "OLT", fate: "It may have been renamed or removed" },
  { href: paths.ppv(), label: "Pay-per-view", thing: "event" },
  { href: paths.activity(), label: "Activity", thing: "change" },
];

/** Leads back to the list that the missing thing would be in. */
export default function NotFound(): ReactNode {
  const path = usePathname();
  const list = LISTS.find(({ href }) => path.startsWith(`${href}/`));
  return (
    <Page title="Not found" crumbs={list && [list]}>
      <EmptyState
        icon={SearchX}
        title={list ? `There is no such ${list.thing}` : "There is nothing at this address"}
        action={
          <ButtonLink href={list?.href ?? paths.overview()}>Go to {list?.label ?? "the overview"}</ButtonLink>
        }
      >
        {list?.fate ? `${list.fate}, or the link may be mistyped.` : "The link may be mistyped."}
      </EmptyState>
    </Page>
  );
}
