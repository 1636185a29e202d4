import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import type * as Engine from "@prisma/schema-engine-wasm";
import { Pool, type FieldDef } from "pg";

type Bindings = typeof Engine &
  WebAssembly.ModuleImports & { __wbg_set_wasm: (exports: WebAssembly.Exports) => void };

/** Types in Postgres's catalogue that Prisma's adapter refuses or misreads, and plain ones that read the same. */
const CATALOGUE_TYPES = new Map([
  [18, 2950], // "char" as uuid, a stand-in that CatalogueAdapter swaps for Character
  [19, 25], // name as text
  [1002, 1009], // "char"[] as text[]
  [1003, 1009], // name[] as text[]
]);

/** The engine wants "char" as Character, which the adapter gives for no type. The catalogue has no real uuids. */
class CatalogueAdapter extends PrismaPg {
  override async connect(): ReturnType<PrismaPg["connect"]> {
    const adapter = await super.connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (query) => {
      const result = await queryRaw(query);
      const columnTypes = result.columnTypes.map((type) =>
        type === ColumnTypeEnum.Uuid ? ColumnTypeEnum.Character : type,
      );
      return { ...result, columnTypes };
    };
    return adapter;
  }
}

let loaded: Promise<Bindings> | undefined;

/** The SQL that takes a database to a Prisma schema, or undefined when they agree. */
export async function diffSchema({
  url,
  schema,
}: {
  url: string;
  schema: string;
}): Promise<string | undefined> {
  const { SchemaEngine } = await (loaded ??= loadEngine());
  const pool = catalogueReader(url);
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(new CatalogueAdapter(pool));
    const engine = await SchemaEngine.new(
      { datamodels: [["schema.prisma", schema]] },
      () => undefined,
      adapter,
    );
    const files = [{ path: "schema.prisma", content: schema }];
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: "." },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? undefined : `${(stdout ?? "").trim()}\n`;
  } finally {
    await pool.end();
  }
}

/** Prisma's native schema engine is a download from outside npm. This is the same engine as WebAssembly. */
async function loadEngine(): Promise<Bindings> {
  const script = createRequire(import.meta.url).resolve("@prisma/schema-engine-wasm/schema_engine_bg");
  const bindings = (await import(pathToFileURL(script).href)) as Bindings;
  const code = await readFile(path.join(path.dirname(script), "schema_engine_bg.wasm"));
  const { instance } = await WebAssembly.instantiate(code, { "./schema_engine_bg.js": bindings });
  // The engine reports its panics through this global.
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return bindings;
}

function catalogueReader(url: string): Pool {
  return new Pool({ connectionString: url }).on("connect", (client) => {
    client.connection.prependListener("rowDescription", ({ fields }: { fields: FieldDef[] }) => {
      for (const field of fields)
        field.dataTypeID = CATALOGUE_TYPES.get(field.dataTypeID) ?? field.dataTypeID;
    });
  });
}
