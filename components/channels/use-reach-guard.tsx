import { useState, type ReactNode } from "react";
import { isTyped, numberToType } from "@/components/changes/safeguards";
import { TextField } from "@/components/ui/field";
import { formatNumber } from "@/components/ui/format";

const NO_ROWS = { total: 0, confirmed: 0, unchanged: 0, failed: 0, pending: 0, cancelled: 0 };

export function isWide(customers: number): boolean {
  return numberToType("lock", { counts: NO_ROWS, customers }) !== null;
}

/** One channel's row can cut off more customers than a wide lock, yet they are not rows of its change. */
export function useReachGuard(customers: number): { prompt: string | null; field: ReactNode } {
  const [typed, setTyped] = useState("");
  if (!isWide(customers)) return { prompt: null, field: null };
  return {
    prompt: isTyped(typed, customers) ? null : `Type ${formatNumber(customers)} first.`,
    field: (
      <TextField
        name="reach"
        label={`This reaches ${formatNumber(customers)} customers. Type that number to confirm`}
        inputMode="numeric"
        autoComplete="off"
        value={typed}
        onChange={(event) => {
          setTyped(event.target.value);
        }}
      />
    ),
  };
}
