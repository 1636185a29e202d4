import { execFileSync } from "node:child_process";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import type { ChangeView } from "@/lib/changes/get-change";
import type { OltView } from "@/lib/inventory/olt-view";
import type { ChosenSettings } from "@/lib/inventory/settings";
import { packagePath } from "@/lib/runtime/package-root";
import { freePort, freeUdpPort } from "@/lib/runtime/ports";
import { findRunningServer } from "@/lib/runtime/postgres/running-server";
import type { Cleanup } from "./cleanup";
import { startServer, until } from "./processes";

/** Node's fetch gives up on an answer after five minutes. */
export const WAIT = "wait=280";

const SNMP = { version: "2c", readCommunity: "public", writeCommunity: "private" };

/** The built `lineup serve` with its defaults and an empty embedded Postgres, reached as a client would. */
export class Lineup {
  readonly url: string;
  readonly trapPort: number;
  pid = 0;
  private token = "";

  private constructor(private readonly env: Record<"LINEUP_DATA_DIR" | "PORT" | "LINEUP_TRAP_PORT", string>) {
    this.url = `http://127.0.0.1:${env.PORT}`;
    this.trapPort = Number(env.LINEUP_TRAP_PORT);
  }

  static async start(cleanup: Cleanup): Promise<Lineup> {
    const lineup = new Lineup({
      LINEUP_DATA_DIR: path.join(await cleanup.scratchFolder(), "data"),
      PORT: String(await freePort()),
      LINEUP_TRAP_PORT: String(await freeUdpPort()),
    });
    const server = startServer(cleanup, [process.execPath, packagePath("bin", "lineup.js"), "serve"], {
      env: lineup.environment(),
      stdio: ["ignore", "ignore", "inherit"],
    });
    lineup.pid = server.pid ?? 0;
    await until("lineup serve", async () => (await fetch(`${lineup.url}/api/health`)).ok);
    lineup.token = lineup.command(["token", "create", "--name", "bench", "--role", "admin"]).trim();
    return lineup;
  }

  command(args: string[], input?: string): string {
    const options = { env: this.environment(), input, encoding: "utf8" } as const;
    return execFileSync(process.execPath, [packagePath("bin", "lineup.js"), ...args], options);
  }

  async request(method: string, route: string, body?: object | string): Promise<Response> {
    const isFile = typeof body === "string";
    const response = await fetch(`${this.url}/api/v1${route}`, {
      method,
      headers: {
        authorization: `Bearer ${this.token}`,
        "content-type": isFile ? "text/csv" : "application/json",
      },
      body: isFile ? body : JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${method} ${route} gave ${response.status}: ${await response.text()}`);
    return response;
  }

  async call<Answer>(method: string, route: string, body?: object | string): Promise<Answer> {
    return (await this.request(method, route, body)).json() as Promise<Answer>;
  }

  /** Returns when the OLT has confirmed every row, and throws for any other end. */
  async change(route: string, body: object | string): Promise<ChangeView> {
    const change = await this.call<ChangeView>("POST", `${route}?${WAIT}`, body);
    if (change.status !== "confirmed") throw new Error(`Not confirmed: ${JSON.stringify(change)}`);
    return change;
  }

  /** Returns when its first sync is stored. */
  async addOlt(name: string, port: number, settings?: ChosenSettings): Promise<void> {
    const olt = {
      name,
      host: "127.0.0.1",
      port,
      snmp: SNMP,
      settings: { syncIntervalMinutes: 0, ...settings },
    };
    await this.call("POST", "/olts", olt);
    // The API can wait only for a sync that it asks for, which would be a second one.
    await this.whenFirstSynced(name);
  }

  async sync(name: string): Promise<OltView> {
    const olt = await this.call<OltView>("POST", `/olts/${name}/sync?${WAIT}`);
    if (olt.lastSync?.status !== "ok" || olt.sync) throw new Error(`Not synced: ${JSON.stringify(olt)}`);
    return olt;
  }

  async withDatabase<Result>(use: (client: pg.Client) => Promise<Result>): Promise<Result> {
    const server = await findRunningServer(this.env.LINEUP_DATA_DIR);
    if (!server) throw new Error("Lineup's Postgres is not running.");
    const client = new pg.Client({ connectionString: server.url });
    await client.connect();
    return use(client).finally(() => client.end());
  }

  private whenFirstSynced(name: string): Promise<void> {
    const query = `SELECT "lastSyncError" AS error FROM "Olt" WHERE name = $1 AND "lastSyncEndedAt" IS NOT NULL`;
    return this.withDatabase(async (client) => {
      for (;;) {
        const [ended] = (await client.query<{ error: string | null }>(query, [name])).rows;
        if (ended?.error) throw new Error(ended.error);
        if (ended) return;
        await sleep(20);
      }
    });
  }

  private environment(): NodeJS.ProcessEnv {
    return { PATH: process.env.PATH, NODE_ENV: "production", ...this.env };
  }
}
