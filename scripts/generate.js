import { runTool } from "./run-tool.js";

// Generating needs no schema engine, but Prisma downloads one unless this names some executable.
runTool("prisma", ["generate", "--no-hints"], { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath });
