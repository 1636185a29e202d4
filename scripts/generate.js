import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

// Generating needs no schema engine, but Prisma downloads one unless this names some executable.
const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: "1" };
const prisma = createRequire(import.meta.url).resolve("prisma/build/index.js");
const { status } = spawnSync(process.execPath, [prisma, "generate", "--no-hints"], { env, stdio: "inherit" });
process.exitCode = status ?? 1;
