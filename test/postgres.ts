import { randomBytes } from "node:crypto";
import { Client, type QueryResultRow } from "pg";

export const MIGRATED_TEMPLATE = "migrated";

/** One statement on a connection of its own. */
export async function query<Row extends QueryResultRow>(url: string, sql: string, values?: unknown[]) {
  const client = new Client({ connectionString: url });
  await client.connect();
  try {
    return (await client.query<Row>(sql, values)).rows;
  } finally {
    await client.end();
  }
}

/** Makes a database, empty unless a template is named, and gives its URL. */
export async function createDatabase(options: { serverUrl: string; name?: string; template?: string }) {
  const { serverUrl, name = `test_${randomBytes(6).toString("hex")}`, template = "template0" } = options;
  await query(serverUrl, `CREATE DATABASE ${name} TEMPLATE ${template} STRATEGY file_copy`);
  const url = new URL(serverUrl);
  url.pathname = name;
  return url.href;
}
