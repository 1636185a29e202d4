import { useLatestAnswer } from "@/components/ui/use-latest-answer";
import type { ActionResult } from "@/lib/http/action-result";

export interface Previewed<Request, Preview> {
  request: Request;
  result: ActionResult<Preview>;
  /** One for each preview, so that a double click, or a retry after a lost answer, makes one change. */
  idempotencyKey: string;
}

/** The latest preview. While it is `outdated`, it is of an earlier request and must not be submitted. */
export function usePreview<Request, Preview>(
  request: Request | null,
  preview: (request: Request, signal: AbortSignal) => Promise<ActionResult<Preview>>,
): { previewed: Previewed<Request, Preview> | null; outdated: boolean } {
  const { latest, outdated } = useLatestAnswer(request, async (asked, signal) => ({
    request: asked,
    result: await preview(asked, signal),
    idempotencyKey: randomKey(),
  }));
  return { previewed: latest?.answer ?? null, outdated };
}

/** Browsers offer `randomUUID` only over HTTPS or on loopback. */
function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
