/** The lowest round percentage that leaves room for these. */
export function ceilingFor(percents: number[]): number {
  const highest = percents.reduce((a, b) => Math.max(a, b), 0);
  return [10, 20, 40, 60, 80].find((ceiling) => highest <= ceiling) ?? 100;
}

/** An SVG path in a box one unit wide for each value and 100 high. A null breaks it, and a lone value is a dot. */
export function linePath(values: (number | null)[], ceiling: number): string {
  return values
    .map((value, place) => {
      if (value === null) return "";
      const point = `${place + 0.5} ${100 - (100 * Math.min(value, ceiling)) / ceiling}`;
      return (values[place - 1] ?? null) === null ? `M${point}h0` : `L${point}`;
    })
    .join("");
}
