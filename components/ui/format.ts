// One fixed locale, so that the server and the browser write the same text.
const whole = new Intl.NumberFormat("en-US");
const fraction = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });

export function formatNumber(value: number): string {
  return whole.format(value);
}

/** "1 customer", "2,000 customers". */
export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

export function formatKbps(kbps: number): string {
  if (kbps >= 1_000_000) return `${fraction.format(kbps / 1_000_000)} Gbit/s`;
  if (kbps >= 1000) return `${fraction.format(kbps / 1000)} Mbit/s`;
  return `${fraction.format(kbps)} kbit/s`;
}

const UNITS = [
  { name: "d", ms: 86_400_000 },
  { name: "h", ms: 3_600_000 },
  { name: "min", ms: 60_000 },
  { name: "s", ms: 1000 },
];

/** In its largest whole unit: "40 ms", "4 s", "3 h". */
export function formatDuration(ms: number): string {
  const unit = UNITS.find((candidate) => ms >= candidate.ms);
  return unit ? `${formatNumber(Math.floor(ms / unit.ms))} ${unit.name}` : `${Math.round(ms)} ms`;
}

/** The browser's clock may run a little behind the server's, and "confirmed in 2 s" would be absurd. */
const CLOCK_SLACK_MS = 5000;

export function formatAge(ms: number): string {
  if (ms < -CLOCK_SLACK_MS) return `in ${formatDuration(-ms)}`;
  return ms < 1000 ? "just now" : `${formatDuration(ms)} ago`;
}

/** "A, B, C and 4 more". */
export function formatList(items: readonly string[], limit = 3): string {
  const shown =
    items.length > limit + 1
      ? [...items.slice(0, limit), `${formatNumber(items.length - limit)} more`]
      : items;
  return new Intl.ListFormat("en-GB").format(shown);
}
