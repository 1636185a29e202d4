import { LineupError } from "@/lib/errors";
import { readBody } from "@/lib/http/read-body";
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from "./limits";

/** A file sent as a request's body, whatever its Content-Type. */
export async function readUpload(request: Request): Promise<Buffer> {
  const bytes = await readBody(request, { maxBytes: MAX_FILE_BYTES, tooLarge: FILE_TOO_LARGE });
  if (/^--\S+\r\ncontent-disposition: *form-data/i.test(bytes.toString("latin1", 0, 200))) {
    throw new LineupError(
      "invalid",
      "The body is a form. Send the file's own bytes, as with curl --data-binary.",
    );
  }
  return bytes;
}
