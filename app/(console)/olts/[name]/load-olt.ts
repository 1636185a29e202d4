import { cache } from "react";
import { orNotFound } from "@/components/ui/page-errors";
import { getOlt } from "@/lib/inventory/get-olt";

/** Next hands a page its segment still encoded. A page and its title share one look-up. */
export const loadOlt = cache((segment: string) => orNotFound(getOlt({ name: decodeURIComponent(segment) })));
