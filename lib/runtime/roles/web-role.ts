import { subscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { get, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { ADDRESS_HEADER, addressFinder } from "@/lib/auth/client-address";
import { mendEscapes } from "@/lib/http/mend-escapes";
import { packagePath } from "@/lib/runtime/package-root";
import { checkWebAddress, webUrl } from "@/lib/runtime/ports";
import { readSettings } from "@/lib/runtime/settings";
import { runAsRole } from "@/lib/runtime/supervisor/run-as-role";
import { traceRequest } from "./trace-request";

/** Live updates and `?wait=` hold their connections open, so requests get only this long to end. */
const DRAIN_MS = 1500;

await runAsRole("web", async () => {
  const { web, trustedProxies } = readSettings();
  await checkWebAddress(web);
  Object.assign(process.env, {
    HOSTNAME: web.host,
    PORT: String(web.port),
    NEXT_MANUAL_SIG_HANDLE: "true",
    NEXT_TELEMETRY_DISABLED: "1",
  });

  const findAddress = addressFinder(trustedProxies);
  // Next's script keeps its server to itself. Node names it along with each request.
  let server: Server | undefined;
  subscribe("http.server.request.start", (message) => {
    const started = message as { server: Server; request: IncomingMessage; response: ServerResponse };
    server ??= started.server;
    // Next believes any client's forwarded address, and does not tell pages the connection's own.
    const { headers, socket } = started.request;
    headers[ADDRESS_HEADER] = findAddress(socket.remoteAddress, headers[ADDRESS_HEADER]?.toString());
    traceRequest(started.request, started.response);
    started.request.url &&= mendEscapes(started.request.url);
  });
  await import(pathToFileURL(packagePath("dist", "web", "server.js")).href);
  while (!(await answers(`${webUrl(web)}/api/health`))) await sleep(50);

  return {
    async stop() {
      if (server) await Promise.race([once(server.close(), "close"), sleep(DRAIN_MS)]);
    },
  };
});

function answers(url: string): Promise<boolean> {
  // Not fetch, which refuses ports such as 6000 and 10080.
  return new Promise((resolve) => {
    get(url, { agent: false }, (response) => response.resume().once("end", () => resolve(true))).once(
      "error",
      () => resolve(false),
    );
  });
}
