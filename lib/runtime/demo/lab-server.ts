import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { ZodError } from "zod";
import { LineupError } from "@/lib/errors";
import { labCommand, type LabFailure, type LabResult, type LabState } from "@/lib/lab/protocol";
import { describeLab, runLabCommand, type Bench } from "./lab-commands";

const HOST = "127.0.0.1";
const MAX_BODY_BYTES = 64 * 1024;

interface Answer {
  status: number;
  body: LabState | LabResult | LabFailure;
}

/** The Lab's control channel: GET describes the OLTs, POST runs a command. Its one path is the token. */
export async function startLabServer(
  benches: readonly Bench[],
): Promise<{ url: string; close: () => Promise<void> }> {
  const path = `/${randomBytes(24).toString("base64url")}`;
  const server = createServer((request, response) => {
    void answer(request, path, benches)
      .catch(describeFailure)
      .then(({ status, body }) =>
        response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body)),
      );
  }).listen(0, HOST);
  await once(server, "listening");

  const close = async (): Promise<void> => {
    const closed = once(server.close(), "close");
    server.closeAllConnections();
    await closed;
  };
  return { url: `http://${HOST}:${(server.address() as AddressInfo).port}${path}`, close };
}

async function answer(request: IncomingMessage, path: string, benches: readonly Bench[]): Promise<Answer> {
  const [asked, expected] = [Buffer.from(request.url ?? ""), Buffer.from(path)];
  if (asked.length !== expected.length || !timingSafeEqual(asked, expected)) {
    throw new LineupError("not-found", "There is nothing here.");
  }
  if (request.method === "GET") return { status: 200, body: describeLab(benches) };
  if (!(Number(request.headers["content-length"]) <= MAX_BODY_BYTES)) {
    throw new LineupError(
      "too-large",
      `A command states its length, which is at most ${MAX_BODY_BYTES} bytes.`,
    );
  }
  return { status: 200, body: runLabCommand(benches, labCommand.parse(await json(request))) };
}

function describeFailure(error: unknown): Answer {
  if (error instanceof LineupError)
    return { status: error.code === "not-found" ? 404 : 422, body: { message: error.message } };
  if (error instanceof SyntaxError) return { status: 400, body: { message: "The command is not JSON." } };
  const [issue] = error instanceof ZodError ? error.issues : [];
  if (issue)
    return { status: 422, body: { message: issue.message, field: issue.path.join(".") || undefined } };
  return { status: 500, body: { message: "The demo's OLTs could not carry out the command." } };
}
