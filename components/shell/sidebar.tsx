import {
  Activity,
  Braces,
  FlaskConical,
  GitCompareArrows,
  KeyRound,
  LayoutDashboard,
  Package,
  ScrollText,
  Server,
  ShieldAlert,
  Ticket,
  Tv,
  UserCog,
  Users,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { Logo } from "@/components/ui/logo";
import type { Actor } from "@/lib/auth/actor";
import { hasLab } from "@/lib/lab/lab-client";
import { paths } from "@/lib/paths";
import { NavLink } from "./nav-link";
import { Search } from "./search";
import { UserMenu } from "./user-menu";

interface Entry {
  label: string;
  href: string;
  icon: LucideIcon;
}

const WORK: Entry[] = [
  { label: "Overview", href: paths.overview(), icon: LayoutDashboard },
  { label: "Customers", href: paths.customers(), icon: Users },
  { label: "Channels", href: paths.channels(), icon: Tv },
  { label: "Packages", href: paths.packages(), icon: Package },
  { label: "Pay-per-view", href: paths.ppv(), icon: Ticket },
  { label: "Denials", href: paths.events(), icon: ShieldAlert },
  { label: "Drift", href: paths.drift(), icon: GitCompareArrows },
  { label: "OLTs", href: paths.olts(), icon: Server },
  { label: "Activity", href: paths.activity(), icon: Activity },
];

const ADMINISTRATION: Entry[] = [
  { label: "Audit", href: paths.audit(), icon: ScrollText },
  { label: "Users", href: paths.users(), icon: UserCog },
  { label: "Tokens", href: paths.tokens(), icon: KeyRound },
  { label: "API", href: paths.apiReference(), icon: Braces },
];

const DEMO: Entry[] = [{ label: "Lab", href: paths.lab(), icon: FlaskConical }];

export function Sidebar({ actor }: { actor: Actor }): ReactNode {
  const destinations = [...WORK, ...ADMINISTRATION].map(({ icon: Icon, ...entry }) => ({
    ...entry,
    icon: <Icon />,
  }));
  return (
    <aside className="sticky top-0 flex h-dvh w-19 shrink-0 flex-col border-r bg-canvas px-1 pb-2 lg:w-56 lg:px-3">
      <div className="flex h-12 shrink-0 items-center gap-2 px-1 max-lg:justify-center">
        <Logo />
        <span className="text-base font-semibold tracking-tight max-lg:sr-only">Lineup</span>
      </div>
      <Search destinations={destinations} />
      <nav aria-label="Main" className="-mx-1 flex flex-1 flex-col gap-3 overflow-y-auto p-1 lg:gap-5">
        <Group entries={WORK} />
        <Group title="Administration" entries={ADMINISTRATION} />
        {hasLab() && <Group title="Demo" entries={DEMO} />}
      </nav>
      <UserMenu name={actor.name} role={actor.role} />
    </aside>
  );
}

function Group({ title, entries }: { title?: string; entries: Entry[] }): ReactNode {
  return (
    <div className={title && "max-lg:border-t max-lg:pt-3"}>
      {title && <p className="mb-1 px-2 text-xs text-faint max-lg:hidden">{title}</p>}
      <ul aria-label={title} className="flex flex-col gap-0.5">
        {entries.map(({ label, href, icon: Icon }) => (
          <li key={href}>
            <NavLink href={href} label={label} icon={<Icon />} />
          </li>
        ))}
      </ul>
    </div>
  );
}
