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
        <div className="flex items-center gap-2 border-b pr-1">
          <PickerSearch label={props.searchLabel} value={props.search} onChange={props.onSearch} />
          <span className="text-xs whitespace-nowrap text-muted tabular-nums">{props.count} ticked</span>
          {props.tools}
        </div>
        {props.children}
      </div>
    </fieldset>
  );
}

interface PickerSearchProps {
  label: string;
  value: string;
  onChange: (text: string) => void;
}

export function PickerSearch({ label, value, onChange }: PickerSearchProps): ReactNode {
  return (
    <div className="relative min-w-0 flex-1">
      <Search className="pointer-events-none absolute top-2.5 left-3 text-faint" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => {
          onChange(event.target.value);
        }}
        // Enter after a search must not submit the form around it.
        onKeyDown={(event) => {
          if (event.key === "Enter") event.preventDefault();
        }}
        className="h-9 w-full rounded-t-lg pr-2 pl-9 -outline-offset-2"
      />
    </div>
  );
}
