/** Colour means state, and always comes with a word. `busy` is work under way. */
export type Tone = "neutral" | "busy" | "good" | "warn" | "bad";

/** How a state is shown. */
export interface Look {
  label: string;
  tone: Tone;
}

export const TONE_TEXT: Record<Tone, string> = {
  neutral: "text-muted",
  busy: "text-accent",
  good: "text-good",
  warn: "text-warn",
  bad: "text-bad",
};

export const TONE_WASH: Record<Tone, string> = {
  neutral: "bg-hover",
  busy: "bg-accent-soft",
  good: "bg-good-soft",
  warn: "bg-warn-soft",
  bad: "bg-bad-soft",
};

export const TONE_FILL: Record<Tone, string> = {
  neutral: "bg-line-strong",
  busy: "bg-accent-solid",
  good: "bg-good",
  warn: "bg-warn",
  bad: "bg-bad",
};
