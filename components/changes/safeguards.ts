import { customersToType, nameToType, type ToType } from "@/components/ui/confirmation";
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

/** The OLT's name or the number of customers, where one has to be typed before this change may run. */
export function whatToType(
  action: ChangeAction,
  forecast: Forecast,
  { danger = false, reach = 0 } = {},
): ToType | null {
  if (forecast.confirm !== undefined) return nameToType(forecast.confirm);
  const customers = Math.max(forecast.customers, reach);
  return (danger || MAY_CUT_OFF.has(action)) && customers > MOST_WITHOUT_TYPING
    ? customersToType(customers)
    : null;
}

/** Why a change with this forecast is not worth submitting. */
export function futilityOf(action: ChangeAction, { counts }: Forecast): string | null {
  if (counts.total === 0) return OF_THE_CATALOG.has(action) ? null : "This reaches nobody.";
  return counts.failed === counts.total ? "The preview says why this cannot be done." : null;
}
