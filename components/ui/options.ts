/** One choice of a select or a filter. */
export interface Option {
  value: string;
  label: string;
}

/** From a table of words, whose keys become the values. */
export function optionsOf(words: Record<string, string | { label: string }>): Option[] {
  return Object.entries(words).map(([value, word]) => ({
    value,
    label: typeof word === "string" ? word : word.label,
  }));
}

/** For things that go by their names. */
export function namedOptions(names: readonly string[]): Option[] {
  return names.map((name) => ({ value: name, label: name }));
}
