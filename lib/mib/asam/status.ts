/** Bit 0 of `asamSysStatusBitMap`: set while no other is, and the one bit that cannot be cleared. */
export const ALL_IS_WELL = 1;

export interface StatusBit {
  bit: number;
  label: string;
  help: string;
  /** Whether the ISAM's own saved configuration is gone. */
  isLoss: boolean;
}

const KNOWN: Partial<Record<number, [label: string, help: string]>> = {
  1: [
    "Saved data lost, management included",
    "The ISAM came up without its saved configuration, even the part by which it is reached.",
  ],
  2: [
    "Saved data lost",
    "The ISAM came up without some or all of its saved configuration, but could still be reached.",
  ],
  3: ["Power-on reset", "It was without power, so whatever outlives an ordinary reset is gone too."],
  4: ["Reset", "It restarted without losing power."],
  6: ["SHub configuration lost", "The switch raised this alarm. Clearing the bit clears the alarm."],
  7: [
    "Voice server configuration lost",
    "At least one xVPS board raised this alarm. Clearing the bit clears them all.",
  ],
  8: [
    "Voice server redundancy data invalid",
    "An xVPS pair raised this alarm. Clearing the bit clears the alarm.",
  ],
};

export const STATUS_MASKS = { dataLost: 0b100, powerOnReset: 0b1000, reset: 0b1_0000, anyLoss: 0b110 };

export function maskOf(bits: readonly number[]): number {
  return bits.reduce((mask, bit) => mask | (1 << bit), 0) >>> 0;
}

/** The bitmap after some bits have been raised or cleared, with bit 0 put right. */
export function statusWith(bitmap: number, { raise = 0, clear = 0 }): number {
  return ((bitmap | raise) & ~clear & ~ALL_IS_WELL) >>> 0 || ALL_IS_WELL;
}

/** What a bitmap reports. Empty when all is well. */
export function statusBitsOf(bitmap: number): StatusBit[] {
  return Array.from({ length: 31 }, (_, n) => n + 1)
    .filter((bit) => bitmap & maskOf([bit]))
    .map((bit) => {
      const [label, help] = KNOWN[bit] ?? [`Bit ${bit}`, "The MIB gives this bit no meaning."];
      return { bit, label, help, isLoss: (maskOf([bit]) & STATUS_MASKS.anyLoss) !== 0 };
    });
}
