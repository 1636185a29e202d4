import { Search } from "lucide-react";
import type { ReactNode } from "react";

interface PickerFrameProps {
  legend: string;
  searchLabel: string;
  search: string;
  onSearch: (text: string) => void;
  count: string;
  tools: ReactNode;
  children: ReactNode;
}

/** A list to tick from, under its search and its count. */
export function PickerFrame(props: PickerFrameProps): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1.5 font-medium">{props.legend}</legend>
      <div className="overflow-clip rounded-lg border border-line-strong">
        <div className="relative flex items-center gap-2 border-b pr-1">
          <Search className="pointer-events-none absolute top-2.5 left-3 text-faint" />
          <input
            type="search"
            aria-label={props.searchLabel}
            placeholder={props.searchLabel}
            value={props.search}
            onChange={(event) => {
              props.onSearch(event.target.value);
            }}
            // Enter after a search must not submit the form around it.
            onKeyDown={(event) => {
              if (event.key === "Enter") event.preventDefault();
            }}
            className="h-9 min-w-0 flex-1 rounded-tl-lg pr-2 pl-9 -outline-offset-2"
          />
          <span className="text-xs whitespace-nowrap text-muted tabular-nums">{props.count} ticked</span>
          {props.tools}
        </div>
        {props.children}
      </div>
    </fieldset>
  );
}
