import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { MIGRATIONS, readSchema, schemaDiff } from "./schema-diff";

const name = process.argv[2];
if (!name || !/^[a-z_]+$/.test(name)) {
  console.error("Usage: npm run migration -- name_of_the_change");
  process.exit(2);
}
const sql = await schemaDiff(readSchema());
if (sql === null) {
  console.log("The migrations already match the schema.");
} else {
  const number = readdirSync(MIGRATIONS).filter((entry) => /^\d+_/.test(entry)).length + 1;
  const folder = path.join(MIGRATIONS, `${String(number).padStart(4, "0")}_${name}`);
  mkdirSync(folder);
  writeFileSync(path.join(folder, "migration.sql"), sql);
  console.log(`Wrote ${folder}`);
}
