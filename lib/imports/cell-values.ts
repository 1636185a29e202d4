import type { z } from "zod";
import { channelAddress, label } from "@/lib/changes/requests/fields";
import type { AdminState } from "@/lib/mib/channel-change";
import { foldHeading } from "./fields";
import { splitList } from "./lists";

/** What is wrong with a cell. Returned and not thrown, because a file may have half a million. */
export class Fault {
  constructor(readonly detail: string) {}
}

export type ReadCell<Value> = (text: string) => Value | Fault;

export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

function checked<Value>(schema: z.ZodType<Value>, value: unknown, text: string): Value | Fault {
  const result = schema.safeParse(value);
  return result.success
    ? result.data
    : new Fault(`${quote(text)} will not do. ${result.error.issues[0]?.message ?? ""}`);
}

export const readLabel: ReadCell<string> = (text) => checked(label, text, text);

export const readAccount: ReadCell<string> = (text) =>
  /^\d([.,]\d+)?E\+\d+$/i.test(text)
    ? new Fault(
        `A spreadsheet has rounded this account to ${quote(text)}. Format the column as text, and enter it again.`,
      )
    : readLabel(text);

const GROUPED = /^[1-9]\d{0,2}(?:([.,])\d{3}(?:\1\d{3})+|(?:[\s'’]\d{3})+)$/;

export function readNumber(schema: z.ZodType<number>): ReadCell<number> {
  return (text) => {
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) {
      return new Fault(`${quote(text)} could be thousands or a fraction. Write it without the separator.`);
    }
    const plain = text.normalize("NFKC");
    const [, decimals = "", exponent] = /^\d(?:[.,](\d+))?E\+?(\d+)$/i.exec(plain) ?? [];
    if (exponent !== undefined) {
      if (decimals.length >= Number(exponent)) return checked(schema, Number(plain.replace(",", ".")), text);
      return new Fault(`A spreadsheet may have rounded ${quote(text)}. Write the number in full.`);
    }
    const ungrouped = GROUPED.test(plain) ? plain.replace(/\D/g, "") : plain;
    const digits = /^\+?(\d+)(?:[.,]0+)?$/.exec(ungrouped)?.[1];
    return checked(schema, Number(digits), text);
  };
}

/** Also from a stream's URL, such as udp://@239.1.0.1:1234. Its UDP port and source are not the OLT's concern. */
export const readAddress: ReadCell<string> = (text) => {
  const [, address = text] =
    /^(?:(?:udp|rtp):\/\/)?(?:[\d.]*@)?([\d.]+)(?::\d+)?(?:[/?].*)?$/i.exec(text) ?? [];
  const scheme = /^(\w+):\/\//.exec(address)?.[1];
  // The rest of such a URL often holds a password.
  if (scheme && !/^(udp|rtp)$/i.test(scheme)) {
    return new Fault(
      `This stream comes by ${scheme}://. A channel needs a udp:// or rtp:// multicast address.`,
    );
  }
  return checked(channelAddress, address, text);
};

function readWord<Value>(meanings: [Value, string[]][], hint: string): ReadCell<Value> {
  return (text) => {
    const word = foldHeading(text);
    return (
      meanings.find(([, words]) => words.includes(word))?.[0] ??
      new Fault(`${quote(text)} will not do. ${hint}`)
    );
  };
}

export const readPremium = readWord(
  [
    [true, ["premium", "paid", "yes", "y", "true", "1"]],
    [false, ["free", "no", "n", "false", "0"]],
  ],
  "Write premium or free, or yes or no.",
);

export const readAdminState = readWord<AdminState>(
  [
    ["unlocked", ["unlocked"]],
    ["locked", ["locked"]],
    ["shuttingDown", ["shuttingdown"]],
  ],
  "Write unlocked, locked or shuttingDown.",
);

export function readList<Item>(readItem: ReadCell<Item>): ReadCell<Item[]> {
  return (text) => {
    const items: Item[] = [];
    for (const name of splitList(text)) {
      const item = readItem(name);
      if (item instanceof Fault) return item;
      items.push(item);
    }
    return items;
  };
}
