import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { paths } from "@/lib/paths";
import { Link } from "./link";

export interface Crumb {
  label: string;
  href: string;
}

interface PageProps {
  title: string;
  /** The pages above this one. */
  crumbs?: Crumb[];
  /** Badges beside the title. */
  status?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** The frame of every screen: breadcrumbs, heading and actions, then its children in a spaced column. */
export function Page({ title, crumbs = [], status, description, actions, children }: PageProps): ReactNode {
  return (
    <>
      <Breadcrumbs crumbs={[{ label: "Lineup", href: paths.overview() }, ...crumbs]} current={title} />
      <div className="mx-auto flex max-w-7xl flex-col gap-5 px-5 pt-6 pb-16 lg:px-8">
        <header className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
          <div className="min-w-0 flex-1 basis-72">
            <div className="flex min-h-8 flex-wrap items-center gap-x-3 gap-y-1">
              <h1 className="text-xl font-semibold tracking-tight wrap-anywhere">{title}</h1>
              {status}
            </div>
            {description && <div className="mt-0.5 wrap-anywhere text-muted">{description}</div>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </header>
        {children}
      </div>
    </>
  );
}

function Breadcrumbs({ crumbs, current }: { crumbs: Crumb[]; current: string }): ReactNode {
  return (
    <nav aria-label="Breadcrumb" className="sticky top-0 z-20 border-b bg-surface">
      <ol className="mx-auto flex h-12 max-w-7xl items-center gap-1.5 px-5 lg:px-8">
        {crumbs.map(({ label, href }) => (
          <li key={href} className="flex shrink-0 items-center gap-1.5">
            <Link href={href} variant="quiet" className="max-w-48 truncate">
              {label}
            </Link>
            <ChevronRight className="size-3.5 text-faint" />
          </li>
        ))}
        <li aria-current="page" className="truncate font-medium">
          {current}
        </li>
      </ol>
    </nav>
  );
}
