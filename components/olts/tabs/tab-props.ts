import type { FlatParams } from "@/components/ui/search-params";
import type { Actor } from "@/lib/auth/actor";
import type { OltView } from "@/lib/inventory/olt-view";

export interface TabProps {
  olt: OltView;
  actor: Actor;
  /** The URL's filters and page. */
  query: FlatParams;
}
