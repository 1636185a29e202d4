import { once } from "node:events";
import { createServer } from "node:http";
import next from "next";
import { packagePath } from "@/lib/runtime/package-root";
import { readSettings } from "@/lib/runtime/settings";
import { runAsRole } from "@/lib/runtime/supervisor/run-as-role";

// Next's development server, inside the role's own process so that the health route hears the supervisor.
await runAsRole("web", async () => {
  const { host, port } = readSettings().web;
  const server = createServer();
  const app = next({ dev: true, dir: packagePath(), hostname: host, port, httpServer: server });
  await app.prepare();
  const handle = app.getRequestHandler();
  server.on("request", (request, response) => void handle(request, response));
  await once(server.listen({ host, port }), "listening");
  return { stop: () => app.close() };
});
