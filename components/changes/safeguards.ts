import { formatNumber } from "@/components/ui/format";
import type { ChangePreview } from "@/lib/changes/preview-change";
import type { ChangeAction } from "@/lib/changes/request";

const MOST_WITHOUT_TYPING = 1000;

const MAY_CUT_OFF = new Set<ChangeAction>([
  "revoke",
  "lock",
  "shut-down",
  "remove-customers",
  "cancel-orders",
  "cancel-event",
  "undo",
  "edit-package",
  "remove-channel",
  "push-drift",
  "adopt-drift",
]);

/** These alter the catalogue or an event, so they have a point even where they reach no OLT. */
const OF_THE_CATALOG = new Set<ChangeAction>([
  "place-channel",
  "edit-channel",
  "import-channels",
  "remove-channel",
  "edit-package",
  "edit-event",
  "cancel-event",
]);

type Forecast = Pick<ChangePreview, "counts" | "customers" | "confirm">;

/** The number of customers, where it has to be typed before this change may run. */
export function numberToType(action: ChangeAction, { customers }: Forecast, danger = false): number | null {
  return (danger || MAY_CUT_OFF.has(action)) && customers > MOST_WITHOUT_TYPING ? customers : null;
}

/** With or without the separators between thousands. */
export function isTyped(text: string, number: number): boolean {
  return text.replace(/[\s,.]/g, "") === String(number);
}

interface ToType {
  text: string;
  label: string;
  inputMode: "numeric" | "text";
  isGiven: (typed: string) => boolean;
}

/** The OLT's name or the number of customers, where one has to be typed before this change may run. */
export function whatToType(
  action: ChangeAction,
  forecast: Forecast,
  { danger = false, reach = 0 } = {},
): ToType | null {
  const { confirm: name } = forecast;
  if (name !== undefined)
    return {
      text: name,
      label: `Type ${name} to confirm`,
      inputMode: "text",
      isGiven: (typed) => typed.trim() === name,
    };
  const number = numberToType(
    action,
    { ...forecast, customers: Math.max(forecast.customers, reach) },
    danger,
  );
  if (number === null) return null;
  const text = formatNumber(number);
  const label = `This reaches ${text} customers. Type that number to confirm`;
  return { text, label, inputMode: "numeric", isGiven: (typed) => isTyped(typed, number) };
}

/** Why a change with this forecast is not worth submitting. */
export function futilityOf(action: ChangeAction, { counts }: Forecast): string | null {
  if (counts.total === 0) return OF_THE_CATALOG.has(action) ? null : "This reaches nobody.";
  return counts.failed === counts.total ? "The preview says why this cannot be done." : null;
}
