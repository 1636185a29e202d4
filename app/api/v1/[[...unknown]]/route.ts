import { LineupError } from "@/lib/errors";
import { problemResponse } from "@/lib/http/problem";

function unknownPath({ method, url }: Request): Response {
  return problemResponse(new LineupError("not-found", `The API has no ${method} ${new URL(url).pathname}.`));
}

export {
  unknownPath as DELETE,
  unknownPath as GET,
  unknownPath as PATCH,
  unknownPath as POST,
  unknownPath as PUT,
};
