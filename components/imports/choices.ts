/** What the operator has chosen for a file, as the upload's parameters. */
export type Choices = Partial<
  Record<
    "columns" | "headerLine" | "encoding" | "sheet" | "exact" | "olts" | "premium" | "networkPort",
    string
  >
>;

export interface ChoiceProps {
  choices: Choices;
  onChoose: (changes: Choices) => void;
}
