import { setImmediate } from "node:timers/promises";
import { Parser } from "saxen";
import { damaged } from "./open-package";

const CHUNK_LENGTH = 512 * 1024;
const ENTITIES: Partial<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Names come without their namespace prefix. `close` gets the text since the last opening tag. */
export interface XmlVisitor {
  open?: (name: string, attribute: (name: string) => string | undefined) => void;
  close?: (name: string, text: string) => void;
}

export async function walkXml(xml: string, { open, close }: XmlVisitor): Promise<void> {
  if (xml === "") return;
  const parser = new Parser();
  let text = "";
  parser.on("openTag", (name, attributesOf) => {
    text = "";
    open?.(localName(name), (wanted) => {
      const attributes = attributesOf();
      for (const key in attributes) if (localName(key) === wanted) return decode(attributes[key] ?? "");
      return undefined;
    });
  });
  parser.on("text", (more) => (text += decode(more)));
  parser.on("cdata", (more) => (text += more));
  parser.on("closeTag", (name) => close?.(localName(name), text));
  parser.on("error", () => {
    throw damaged();
  });
  for (let start = 0; start < xml.length; start += CHUNK_LENGTH) {
    parser.write(xml.slice(start, start + CHUNK_LENGTH));
    await setImmediate();
  }
  parser.end();
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** saxen's own decoder garbles characters past U+FFFF. */
function decode(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (entity, code?: string, name?: string) => {
    if (code === undefined) return ENTITIES[name ?? ""] ?? entity;
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}
