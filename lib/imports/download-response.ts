import { log } from "@/lib/log";

interface Download {
  fileName: string;
  type: string;
  pieces: AsyncGenerator<Uint8Array | string>;
}

/** Makes each piece only when the client is ready for it. A failure breaks the download off visibly. */
export function downloadResponse({ fileName, type, pieces }: Download): Response {
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      try {
        const piece = await pieces.next();
        if (piece.done) controller.close();
        else controller.enqueue(Buffer.from(piece.value));
      } catch (error) {
        log.error({ error, fileName }, "A download broke off");
        throw error;
      }
    },
    async cancel() {
      await pieces.return(undefined);
    },
  });
  return new Response(body, {
    headers: {
      "content-type": type,
      "content-disposition": `attachment; filename="${fileName.replace(/[^\w.-]+/g, "-")}"`,
      "cache-control": "no-store",
    },
  });
}
