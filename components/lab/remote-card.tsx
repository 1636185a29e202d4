import clsx from "clsx";
import { Tv } from "lucide-react";
import NextLink from "next/link";
import type { ReactNode } from "react";
import { customerLabel } from "@/components/customers/customer-label";
import { Card } from "@/components/ui/card";
import { EmptyState } from "@/components/ui/empty-state";
import { SearchFilter } from "@/components/ui/filters";
import { Mono } from "@/components/ui/mono";
import type { CustomerMatch } from "@/lib/customers/search-customers";
import type { RemoteChoices } from "@/lib/lab/remote-choices";
import { customerInstance } from "@/lib/mib/row-index";
import { paths } from "@/lib/paths";
import { Tuner } from "./tuner";

interface RemoteCardProps extends RemoteChoices {
  /** A customer of any other OLT has no television here. */
  labOlts: string[];
  q?: string;
  watching: string[];
  barred?: string;
}

const idOf = (customer: CustomerMatch): string => `${customer.olt}/${customerInstance(customer)}`;

export function RemoteCard({ matches, labOlts, q, customer, ...tuner }: RemoteCardProps): ReactNode {
  const offered = matches.filter(({ olt }) => labOlts.includes(olt));
  const chosenId = customer && idOf(customer);
  return (
    <Card title="Remote control" description="The OLT decides, from its own tables." flush>
      <div className="grid lg:grid-cols-[22rem_minmax(0,1fr)]">
        <div className="flex flex-col gap-2 border-b p-4 lg:border-r lg:border-b-0">
          <div className="flex">
            <SearchFilter label="Find a customer" placeholder="Name, account or port" />
          </div>
          {offered.length === 0 && <p className="px-2 py-1.5 text-muted">No customer matches.</p>}
          <ul aria-label="Customers" className="empty:hidden">
            {offered.map((match) => (
              <li key={idOf(match)}>
                <NextLink
                  href={paths.lab({ olt: match.olt, customer: customerInstance(match), q })}
                  scroll={false}
                  prefetch={false}
                  aria-current={idOf(match) === chosenId || undefined}
                  className={clsx(
                    "flex h-8 items-center justify-between gap-3 rounded-md px-2 hover:bg-hover",
                    idOf(match) === chosenId && "bg-hover font-medium",
                  )}
                >
                  <span className="truncate">{customerLabel(match)}</span>
                  <Mono className="shrink-0">{match.olt}</Mono>
                </NextLink>
              </li>
            ))}
          </ul>
        </div>
        {customer ? (
          <Tuner key={chosenId} customer={customer} {...tuner} />
        ) : (
          <EmptyState icon={Tv} title="Pick a customer">
            Then tune to a channel, and see whether the OLT lets them watch it.
          </EmptyState>
        )}
      </div>
    </Card>
  );
}
