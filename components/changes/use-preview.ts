import { useEffect, useEffectEvent, useState } from "react";
import { previewChangeAction } from "@/app/(console)/activity/actions";
import { settleAction } from "@/components/ui/use-action";
import type { ChangePreview } from "@/lib/changes/preview-change";
import type { ChangeRequest } from "@/lib/changes/request";
import type { ActionResult } from "@/lib/http/action-result";

const TYPING_PAUSE_MS = 200;

export interface Previewed {
  request: ChangeRequest;
  result: ActionResult<ChangePreview>;
  /** One for each preview, so that a double click, or a retry after a lost answer, makes one change. */
  idempotencyKey: string;
}

/** The latest preview. While it is `outdated`, it is of an earlier request and must not be submitted. */
export function usePreview(request: ChangeRequest | null): {
  previewed: Previewed | null;
  outdated: boolean;
} {
  const [previewed, setPreviewed] = useState<Previewed | null>(null);
  // Callers build the request anew at each render.
  const content = JSON.stringify(request);

  const load = useEffectEvent(
    async (): Promise<Previewed | null> =>
      request && {
        request,
        result: await settleAction(previewChangeAction(request)),
        idempotencyKey: randomKey(),
      },
  );
  const pauseMs = useEffectEvent(() => (previewed ? TYPING_PAUSE_MS : 0));
  useEffect(() => {
    let overtaken = false;
    const timer = setTimeout(() => {
      void load().then((loaded) => {
        if (!overtaken) setPreviewed(loaded);
      });
    }, pauseMs());
    return () => {
      overtaken = true;
      clearTimeout(timer);
    };
  }, [content]);

  if (!request) return { previewed: null, outdated: false };
  return { previewed, outdated: JSON.stringify(previewed?.request) !== content };
}

/** Browsers offer `randomUUID` only over HTTPS or on loopback. */
function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
