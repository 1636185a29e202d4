import type { ReactNode } from "react";
import { formatList, formatNumber } from "@/components/ui/format";
import type { KeyState } from "@/lib/customers/explain-customer";
import { KEYS_PER_BITMAP } from "@/lib/mib/bitmap";

const COLUMNS = 128;
const ROWS = KEYS_PER_BITMAP / COLUMNS;
const CELL = 5;
const PITCH = 6;

const KINDS = {
  held: { label: "Sold and set", fill: "fill-accent-solid" },
  missing: { label: "Sold, but clear", fill: "fill-bad" },
  extra: { label: "Set, but not sold", fill: "fill-warn" },
  stray: { label: "Set, with no channel", fill: "fill-ink" },
  unsold: { label: "A channel that is not sold", fill: "fill-faint/60" },
};

function kindOf({ wanted, observed, channels }: KeyState): keyof typeof KINDS {
  if (wanted !== observed) return wanted ? "missing" : "extra";
  if (!wanted) return "unsold";
  return channels.length > 0 ? "held" : "stray";
}

/** All 4,096 keys, a square each. Unused ones are one pattern, which keeps the page small. */
export function KeyMap({ keys }: { keys: KeyState[] }): ReactNode {
  return (
    <div className="flex flex-col gap-4">
      <Bitmap name="First bitmap" firstKey={0} keys={keys} />
      <Bitmap name="Second bitmap" firstKey={KEYS_PER_BITMAP} keys={keys} />
      <ul aria-label="Legend" className="flex flex-wrap gap-x-5 gap-y-1 text-xs text-muted">
        {Object.entries(KINDS).map(([kind, { label, fill }]) => (
          <li key={kind} className="flex items-center gap-1.5">
            <svg aria-hidden className="size-2.5">
              <rect width="100%" height="100%" rx="2" className={fill} />
            </svg>
            {label}{" "}
            <span className="font-medium text-ink tabular-nums">
              {formatNumber(keys.filter((key) => kindOf(key) === kind).length)}
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Bitmap({ name, firstKey, keys }: { name: string; firstKey: number; keys: KeyState[] }): ReactNode {
  const lastKey = firstKey + KEYS_PER_BITMAP - 1;
  const own = keys.filter(({ key }) => key >= firstKey && key <= lastKey);
  const set = own.filter(({ observed }) => observed).length;
  const pattern = `unused-keys-${firstKey}`;
  return (
    <figure>
      <figcaption className="mb-1.5 flex justify-between text-xs text-muted">
        {name}
        <span className="font-mono">{`${firstKey}–${lastKey}`}</span>
      </figcaption>
      <svg
        role="img"
        aria-label={`${name}: ${set} of ${formatNumber(KEYS_PER_BITMAP)} keys set`}
        viewBox={`0 0 ${COLUMNS * PITCH} ${ROWS * PITCH}`}
        className="w-full"
      >
        <pattern id={pattern} width={PITCH} height={PITCH} patternUnits="userSpaceOnUse">
          <rect width={CELL} height={CELL} rx={1} className="fill-hover" />
        </pattern>
        <rect width="100%" height="100%" fill={`url(#${pattern})`} />
        {own.map((state) => {
          const { label, fill } = KINDS[kindOf(state)];
          const place = state.key - firstKey;
          return (
            <rect
              key={state.key}
              x={(place % COLUMNS) * PITCH}
              y={Math.floor(place / COLUMNS) * PITCH}
              width={CELL}
              height={CELL}
              rx={1}
              className={`${fill} hover:stroke-ink`}
            >
              <title>{`Key ${state.key}: ${formatList(state.channels) || "no channel"}. ${label}.`}</title>
            </rect>
          );
        })}
      </svg>
    </figure>
  );
}
