import { cache } from "react";
import { orNotFound } from "@/components/ui/page-errors";
import { decodeSegment } from "@/components/ui/search-params";
import { getOlt } from "@/lib/inventory/get-olt";

/** A page and its title share one look-up. */
export const loadOlt = cache((segment: string) => orNotFound(getOlt({ name: decodeSegment(segment) })));
