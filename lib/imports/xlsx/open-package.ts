import { buffer } from "node:stream/consumers";
import { fromBufferPromise, type Entry } from "yauzl";
import { LineupError } from "@/lib/errors";
import { MAX_FILE_BYTES } from "../limits";

const MAX_PARTS = 10_000;

/** The text of one part of the zip, or nothing if there is no such part. */
export type ReadPart = (path: string) => Promise<string>;

export function damaged(): LineupError {
  return new LineupError(
    "invalid",
    "This is not an xlsx workbook, or it is damaged. Save it again, as xlsx or CSV.",
  );
}

/** Goes by the sizes that the zip declares: yauzl stops a part that unzips to more. */
export async function openPackage(bytes: Buffer): Promise<ReadPart> {
  const zip = await orDamaged(() =>
    fromBufferPromise(bytes, { lazyEntries: true, validateEntrySizes: true }),
  );
  if (zip.entryCount > MAX_PARTS) throw damaged();
  const parts = new Map<string, Entry>();
  await orDamaged(async () => {
    for await (const entry of zip.eachEntry()) parts.set(entry.fileName.toLowerCase(), entry);
  });
  const spend = allowance();
  for (const { uncompressedSize } of parts.values()) spend(uncompressedSize);

  // Several sheets may name the same part.
  const spendOnReading = allowance();
  return async (path) => {
    const entry = parts.get(path.toLowerCase());
    if (!entry) return "";
    spendOnReading(entry.uncompressedSize);
    const content = await orDamaged(async () => buffer(await zip.openReadStreamPromise(entry)));
    return new TextDecoder().decode(content);
  };
}

function allowance(): (bytes: number) => void {
  let left = MAX_FILE_BYTES;
  return (bytes) => {
    left -= bytes;
    if (left >= 0) return;
    throw new LineupError(
      "too-large",
      "Unzipped, the workbook is larger than 100 MB. Save it as CSV, or split it.",
    );
  };
}

async function orDamaged<Value>(work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch {
    throw damaged();
  }
}
