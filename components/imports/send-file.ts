import { z } from "zod";
import type { ActionResult } from "@/lib/http/action-result";

export interface Upload {
  name: string;
  /** A copy, so that what is applied is what was previewed, even if the file is saved again meanwhile. */
  content: Blob;
}

const problem = z.object({
  detail: z.string(),
  errors: z.array(z.object({ field: z.string(), detail: z.string() })).default([]),
});

const NO_ANSWER = "Lineup did not answer. Check the connection, then try again.";

/** Posts a file to one of Lineup's own routes, and answers as a server action would. */
export async function sendFile<Value>(
  url: string,
  { content }: Upload,
  signal?: AbortSignal,
): Promise<ActionResult<Value>> {
  let response: Response | undefined;
  try {
    response = await fetch(url, { method: "POST", body: content, signal });
    const body: unknown = await response.json();
    if (response.ok) return { ok: true, value: body as Value };
    const { detail, errors } = problem.parse(body);
    const fieldErrors = Object.fromEntries(errors.map((error) => [error.field, error.detail]));
    return { ok: false, code: "invalid", message: detail, fieldErrors };
  } catch {
    const message =
      response?.status === 413 ? "A proxy in front of Lineup refuses a file this large." : NO_ANSWER;
    return { ok: false, code: "unavailable", message, fieldErrors: {} };
  }
}
