// A spreadsheet takes a cell that starts with = + - or @ for a formula, and an apostrophe in front prevents it.
// Text that itself looks guarded gets one more, so that reading undoes exactly what writing did.
// Where lists are split at semicolons, a spreadsheet also starts a cell after each of those.

const NEEDS_GUARD = /(^|;)(?='*\s*[=+\-@＝＋－＠])|^(?='+\d+$)/g;
const GUARDED = /(^|;)'(?='*\s*[=+\-@＝＋－＠])|^'(?='*\d+$)/g;
/** How other programs keep a spreadsheet from dropping leading zeros. */
const TEXT_FORMULA = /^="([^"]*)"$/;

export function guardCell(text: string): string {
  return text.replace(NEEDS_GUARD, "$1'");
}

export function unguardCell(text: string): string {
  if (text.startsWith('="')) return text.replace(TEXT_FORMULA, "$1");
  return text.includes("'") ? text.replace(GUARDED, "$1") : text;
}
