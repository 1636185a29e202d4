import { seededRandom } from "@/lib/agent/random";
import { PORTS } from "./standard-olt";

const SYLLABLES =
  "al an ar be bo da del el fa gen ha in ka ker la li ma mi na no or pe ra ri sa son ta ti va wi".split(" ");

/** Made-up words. The low-numbered syllables come most often, so some names are common and most are rare. */
function word(random: () => number, syllables: number): string {
  const text = Array.from(
    { length: syllables },
    () => SYLLABLES[Math.floor(random() ** 1.5 * SYLLABLES.length)],
  ).join("");
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export interface NamedCustomer {
  olt: string;
  onu: number;
  port: number;
  name: string;
  account: string;
}

export function oltName(number: number): string {
  return `olt-${number}`;
}

export function customersOf(oltNumber: number): NamedCustomer[] {
  const random = seededRandom(oltNumber);
  return PORTS.map((place, n) => ({
    olt: oltName(oltNumber),
    ...place,
    name: `${word(random, 2)} ${word(random, 3)}`,
    account: `AC-${oltNumber * PORTS.length + n + 1_000_000}`,
  }));
}
