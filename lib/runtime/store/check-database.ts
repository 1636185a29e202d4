import { Client } from "pg";
import { LineupError } from "@/lib/errors";
import { errorCode } from "@/lib/runtime/error-code";

const CONNECT_TIMEOUT_MS = 10_000;

const REASONS: Record<string, string> = {
  ECONNREFUSED: "nothing listens there",
  ENOTFOUND: "that host name is unknown",
  EAI_AGAIN: "that host name could not be looked up",
  ENOENT: "a socket or certificate file that it names is missing",
  "28P01": "it refused the user name or password",
  "3D000": "that database does not exist",
};

/** Fails with one line, free of the password, unless Lineup can keep its data in this database. */
export async function checkDatabase(url: string): Promise<void> {
  let client: Client | undefined;
  try {
    client = new Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
    client.on("error", () => undefined);
    await client.connect();
    await checkFitness(client);
  } catch (error) {
    const where = client ? ` ${client.database ?? ""} at ${client.host}:${client.port}` : "";
    const reason =
      REASONS[errorCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
    throw new LineupError("unavailable", `Cannot use the database${where}: ${reason}. Check DATABASE_URL.`);
  } finally {
    await client?.end();
  }
}

async function checkFitness(client: Client): Promise<void> {
  const { rows } = await client.query<{ encoding: string; zone: string; mayCreate: boolean }>(
    `SELECT current_setting('server_encoding') AS encoding, current_setting('TimeZone') AS zone,
            has_database_privilege(current_database(), 'CREATE') AS "mayCreate"`,
  );
  for (const { encoding, zone, mayCreate } of rows) {
    if (encoding !== "UTF8") throw new Error(`its encoding is ${encoding}, and Lineup needs UTF8`);
    if (!zone.endsWith("UTC")) throw new Error("the URL's options must include -c timezone=UTC");
    if (!mayCreate) throw new Error("the user may not create schemas in it, so make that user its owner");
  }
}
