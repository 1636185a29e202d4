"use client";

import { Command } from "cmdk";
import { ListFilter, LoaderCircle, Search, UserRound } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { customerLabel } from "@/components/customers/customer-label";
import { Mono } from "@/components/ui/mono";
import { paths } from "@/lib/paths";
import { useCustomerSearch } from "./use-customer-search";

export interface Destination {
  label: string;
  href: string;
  icon: ReactNode;
}

const GROUP =
  "**:[[cmdk-group-heading]]:px-2.5 **:[[cmdk-group-heading]]:py-1.5 **:[[cmdk-group-heading]]:text-xs **:[[cmdk-group-heading]]:text-faint";

export function SearchPalette({
  destinations,
  onLeave,
}: {
  destinations: Destination[];
  onLeave: () => void;
}): ReactNode {
  const router = useRouter();
  const [text, setText] = useState("");
  const [picked, setPicked] = useState<{ list: string; href: string } | null>(null);
  const q = text.trim();
  const { matches, searching, failed } = useCustomerSearch(q);

  const pages = destinations.filter(({ label }) => label.toLowerCase().startsWith(q.toLowerCase()));
  const everyMatch = q ? [paths.customers({ q })] : [];
  // Matches for older text stay in view, but Enter must not open the wrong customer.
  const hrefs = [
    ...pages.map(({ href }) => href),
    ...(searching ? [] : matches.map((match) => paths.customer(match))),
    ...everyMatch,
  ];
  const list = hrefs.join();

  function item(href: string, children: ReactNode): ReactNode {
    return (
      <Command.Item
        key={href}
        value={href}
        onSelect={() => {
          onLeave();
          router.push(href);
        }}
        className="flex h-9 cursor-pointer items-center gap-2.5 rounded-md px-2.5 data-[selected=true]:bg-hover [&_svg]:text-muted"
      >
        {children}
      </Command.Item>
    );
  }

  return (
    <Command
      label="Search customers"
      shouldFilter={false}
      vimBindings={false}
      loop
      value={picked?.list === list && hrefs.includes(picked.href) ? picked.href : hrefs[0]}
      onValueChange={(href) => {
        setPicked({ list, href });
      }}
    >
      <div className="flex items-center gap-2.5 border-b px-4 text-faint">
        {searching ? <LoaderCircle className="animate-spin" /> : <Search />}
        <Command.Input
          value={text}
          onValueChange={setText}
          maxLength={200}
          placeholder="Find a customer by name, account or port"
          className="h-12 flex-1 text-base text-ink outline-none"
        />
      </div>
      <p role="status" className="px-4 pt-3 wrap-anywhere text-muted empty:p-0">
        {failed && "Lineup did not answer. Check the connection, and that you are still signed in."}
        {q && !failed && !searching && matches.length + pages.length === 0 && `No customer matches “${q}”.`}
      </p>
      <Command.List label="Results" className="max-h-[60vh] overflow-y-auto p-1.5">
        {pages.length > 0 && (
          <Command.Group heading="Go to" className={GROUP}>
            {pages.map(({ href, icon, label }) =>
              item(
                href,
                <>
                  {icon}
                  {label}
                </>,
              ),
            )}
          </Command.Group>
        )}
        {q && (
          <Command.Group heading="Customers" className={GROUP}>
            {matches.map((match) =>
              item(
                paths.customer(match),
                <>
                  <UserRound />
                  <span className="truncate font-medium">{customerLabel(match)}</span>
                  <Mono className="truncate">{match.account}</Mono>
                  <span className="ml-auto shrink-0 text-xs text-muted">
                    {match.olt} <Mono>{`${match.onu}/${match.port}`}</Mono>
                  </span>
                </>,
              ),
            )}
            {everyMatch.map((href) =>
              item(
                href,
                <>
                  <ListFilter />
                  Open this search in the customer list
                </>,
              ),
            )}
          </Command.Group>
        )}
      </Command.List>
    </Command>
  );
}
