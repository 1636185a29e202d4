// A section is a run of pieces, each after its length, and ends with an empty one.

const LENGTH_BYTES = 4;

export async function* writeSection(
  pieces: AsyncIterable<Buffer> | Iterable<Buffer>,
): AsyncGenerator<Buffer> {
  for await (const piece of pieces) {
    if (piece.length > 0) yield Buffer.concat([encodeLength(piece.length), piece]);
  }
  yield encodeLength(0);
}

function encodeLength(length: number): Buffer {
  const bytes = Buffer.alloc(LENGTH_BYTES);
  bytes.writeUInt32BE(length);
  return bytes;
}

/** Gives a function that streams the next section. Read each to its end before asking for another. */
export function sectionsOf(stream: AsyncIterable<Buffer>): () => AsyncGenerator<Buffer> {
  const chunks = stream[Symbol.asyncIterator]();
  let unread: Buffer = Buffer.alloc(0);

  async function* take(count: number): AsyncGenerator<Buffer> {
    for (let left = count; left > 0;) {
      if (unread.length === 0) {
        const next = await chunks.next();
        if (next.done) throw new Error("it ends in the middle of a table");
        unread = next.value;
      }
      const piece = unread.subarray(0, left);
      unread = unread.subarray(piece.length);
      left -= piece.length;
      yield piece;
    }
  }

  return async function* nextSection() {
    for (;;) {
      const bytes = [];
      for await (const piece of take(LENGTH_BYTES)) bytes.push(piece);
      const length = Buffer.concat(bytes).readUInt32BE();
      if (length === 0) return;
      yield* take(length);
    }
  };
}
