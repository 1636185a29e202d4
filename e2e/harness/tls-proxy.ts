import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "@playwright/test";
import { freePort } from "@/lib/runtime/ports";

// An ordinary user's PATH has no sbin.
const env = { ...process.env, PATH: `${process.env.PATH}${path.delimiter}/usr/sbin` };

/** With CI set, a test that needs them fails instead of skipping. */
export const withoutNginx =
  !process.env.CI && ["nginx", "openssl"].some((tool) => spawnSync(tool, ["-v"], { env }).error);

/** nginx on loopback before the console, configured as docs/deployment.md says. */
export async function startTlsProxy() {
  const folder = await mkdtemp(path.join(tmpdir(), "lineup-nginx-"));
  const port = await freePort();
  const certify = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=lineup";
  execFileSync("openssl", `${certify} -keyout lineup.key -out lineup.crt`.split(" "), {
    cwd: folder,
    stdio: "pipe",
  });

  const manual = await readFile("docs/deployment.md", "utf8");
  const site = (/conf\.d\/lineup\.conf\n(.*?)```/s.exec(manual)?.[1] ?? "")
    .replace("127.0.0.1:3000", new URL(process.env.E2E_BASE_URL ?? "").host)
    .replace("listen 443", `listen 127.0.0.1:${port}`)
    .replace(/\/etc\/ssl(\/private)?/g, folder);
  expect(site).toContain(`listen 127.0.0.1:${port}`);
  const scratch = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (use) => `${use}_temp_path ${use};`,
  );
  await writeFile(
    path.join(folder, "nginx.conf"),
    `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${scratch.join(" ")}\n${site} }`,
  );

  const nginx = spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], { env, stdio: "inherit" });
  const exited = once(nginx, "exit");
  // It writes this once it listens.
  await expect.poll(() => existsSync(path.join(folder, "nginx.pid"))).toBe(true);
  return {
    url: `https://127.0.0.1:${port}`,
    async stop() {
      nginx.kill();
      await exited;
      await rm(folder, { recursive: true });
    },
  };
}
