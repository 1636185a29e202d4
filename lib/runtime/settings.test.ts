import path from "node:path";
import { expect, test } from "vitest";
import { readDemoSettings, readSettings } from "./settings";

const EXTERNAL = { DATABASE_URL: "postgresql://ana:hunter2@db.example/lineup", LINEUP_SECRET: "s" };

test("with nothing set, or only empty values, everything is on loopback and Postgres is embedded", () => {
  expect(readSettings({ PORT: "", DATABASE_URL: "", LINEUP_SECRET: "" })).toEqual({
    web: { host: "127.0.0.1", port: 3000 },
    trustedProxies: [],
    traps: { host: "127.0.0.1", port: 1162 },
    store: { kind: "embedded", dataFolder: expect.stringMatching(/lineup$/) },
    syncsAtOnce: 4,
  });
});

test("the demo shares neither the folder, the database nor the secret of real data", () => {
  expect(readDemoSettings({ ...EXTERNAL, LINEUP_DATA_DIR: "data" }).store).toEqual({
    kind: "embedded",
    dataFolder: path.resolve("data", "demo"),
  });
});

test.each([
  [{ PORT: "0" }, 'PORT must be a port from 1 to 65535, not "0".'],
  [{ PORT: "65536" }, "PORT must be a port"],
  [{ PORT: "3e3" }, "PORT must be a port"],
  [{ LINEUP_TRAP_PORT: "trap" }, "LINEUP_TRAP_PORT must be a port"],
  [{ LINEUP_HOST: "http://a/" }, "LINEUP_HOST must be an IP address or a host name"],
  [{ LINEUP_SYNCS: "0" }, "LINEUP_SYNCS must be a number from 1 to 99"],
  [{ LINEUP_TRUSTED_PROXIES: "::1, nginx" }, "LINEUP_TRUSTED_PROXIES must list addresses or networks"],
  [{ LINEUP_LOG_LEVEL: "loud" }, "LINEUP_LOG_LEVEL must be one of debug, info"],
  [{ DATABASE_URL: EXTERNAL.DATABASE_URL }, "LINEUP_SECRET is required with DATABASE_URL"],
])("%o is refused", (variables, message) => {
  expect(() => readSettings(variables)).toThrow(message);
});

test.each([
  "mysql://ana:hunter2@db.example/lineup",
  "postgresql://ana:hunter2@db.example:port/lineup",
  "postgresql://ana:12/hunter2@db.example/lineup",
  "postgresql://ana:12#hunter2@db.example/lineup",
  "postgresql://ana:12?hunter2@db.example/lineup",
])("%s is refused without repeating its password", (DATABASE_URL) => {
  expect(() => readSettings({ ...EXTERNAL, DATABASE_URL })).toThrow(
    /^DATABASE_URL must look like (?!.*hunter2)/,
  );
});

test.each([
  "postgres://db.example",
  "postgresql://ana:a%2Fb@[::1]:6432/lineup?sslmode=require",
  "postgresql://ana@/lineup?host=/run/postgresql",
])("%s is accepted", (url) => {
  expect(readSettings({ ...EXTERNAL, DATABASE_URL: url }).store).toEqual({
    kind: "external",
    url,
    secret: "s",
  });
});
