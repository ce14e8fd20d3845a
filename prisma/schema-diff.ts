import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import type { SchemaEngine } from "@prisma/schema-engine-wasm";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import { PrismaPGlite } from "pglite-prisma-adapter";
import { migrate } from "../lib/db/migrate";
import { ROOT } from "../lib/setup/step.js";

export const MIGRATIONS = path.join(ROOT, "prisma/migrations");
const SCHEMA = path.join(ROOT, "prisma/schema");

/** The schema's files, as one text. */
export function readSchema(): string {
  return readdirSync(SCHEMA)
    .sort()
    .map((name) => readFileSync(path.join(SCHEMA, name), "utf8"))
    .join("\n");
}

// The bindings keep their state in the module, so they can serve one instance only.
const Engine = await loadEngine();

/** The SQL that would take a fully migrated database to a Prisma schema, or null if it is there already. */
export async function schemaDiff(schema: string): Promise<string | null> {
  const pglite = await PGlite.create();
  try {
    await migrate(pglite, MIGRATIONS);
    const adapter = bindMigrationAwareSqlAdapterFactory(new PrismaPGlite(pglite));
    const engine = await Engine.new({ datamodels: [[SCHEMA, schema]] }, () => {}, adapter);
    const files = [{ path: SCHEMA, content: schema }];
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: path.dirname(SCHEMA) },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? null : stdout;
  } finally {
    await pglite.close();
  }
}

/** Prisma's native schema engine is a download; its WebAssembly build comes with the packages. */
async function loadEngine(): Promise<typeof SchemaEngine> {
  const wasm = readFileSync(path.join(ROOT, "node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm"));
  const imports = { "./schema_engine_bg.js": bindings } as unknown as WebAssembly.Imports;
  const { instance } = await WebAssembly.instantiate(wasm, imports);
  const glue = bindings as unknown as {
    __wbg_set_wasm: (exports: object) => void;
    SchemaEngine: typeof SchemaEngine;
  };
  glue.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
  return glue.SchemaEngine;
}
