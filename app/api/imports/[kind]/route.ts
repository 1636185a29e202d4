import { z } from "zod";
import { submitChange } from "@/lib/changes/submit-change";
import { browserRoute } from "@/lib/http/browser-route";
import { applicableRequest, checkImport } from "@/lib/imports/check-import";
import { IMPORT_KINDS } from "@/lib/imports/fields";
import { IMPORT_OPTIONS } from "@/lib/imports/import-options";
import { previewImport } from "@/lib/imports/preview-import";
import { readUpload } from "@/lib/imports/read-upload";

const upload = z.strictObject({
  ...IMPORT_OPTIONS.customers,
  ...IMPORT_OPTIONS.channels,
  kind: z.enum(IMPORT_KINDS),
  /** The idempotency key under which to apply the file. Without one it is only previewed. */
  apply: z.string().min(1).max(200).optional(),
});

/** The browser sends the file for each preview and again to apply it, so any web process can answer. */
export const POST = browserRoute({ role: "operator", input: upload }, async ({ actor, input, request }) => {
  const checked = await checkImport({ ...input, bytes: await readUpload(request) });
  if (input.apply === undefined) return previewImport(checked);
  const change = await submitChange({
    actor,
    request: applicableRequest(checked, input),
    idempotencyKey: input.apply,
  });
  return { change, skipped: checked.file.badRows };
});
