import { requireActor } from "@/lib/auth/require-actor";
import { orNotFound } from "@/components/ui/page-errors";
import { getArchive } from "@/lib/inventory/archives";
import { exportArchive } from "@/lib/inventory/export-archive";

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ id: string }> },
): Promise<Response> {
  await requireActor("viewer");
  const archive = await orNotFound(getArchive({ id: Number((await params).id) }));
  const pieces = exportArchive(archive);
  const body = new ReadableStream<string>({
    async pull(controller) {
      const piece = await pieces.next();
      if (piece.done) controller.close();
      else controller.enqueue(piece.value);
    },
  });
  const file = `${archive.name.replace(/[^\w.-]+/g, "-")}-${archive.removedAt.toISOString().slice(0, 10)}.json`;
  return new Response(body.pipeThrough(new TextEncoderStream()), {
    headers: {
      "content-type": "application/json",
      "content-disposition": `attachment; filename="${file}"`,
      "cache-control": "no-store",
    },
  });
}
