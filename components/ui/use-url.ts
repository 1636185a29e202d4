import { usePathname, useSearchParams } from "next/navigation";
import { withQuery, type Query } from "@/lib/paths";
import { NO_PANEL } from "./panel";

const FIRST_PAGE = { page: null, cursor: null, trail: null };

interface Url {
  get: (name: string) => string;
  /** This URL with some parameters changed. It leads to the first page, unless `changes` names another. */
  hrefWith: (changes: Query) => string;
}

export function useUrl(): Url {
  const path = usePathname();
  const params = useSearchParams();
  return {
    get: (name) => params.get(name) ?? "",
    // A dialog that was just closed is still in the URL for a moment.
    hrefWith: (changes) =>
      withQuery(path, { ...Object.fromEntries(params), ...FIRST_PAGE, ...NO_PANEL, ...changes }),
  };
}
