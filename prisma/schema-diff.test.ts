import { expect, test } from "vitest";
import { readSchema, schemaDiff } from "./schema-diff";

const schema = readSchema();

test("the migrations produce exactly the Prisma schema", async () => {
  expect(await schemaDiff(schema)).toBeNull();
});

test("a model without a migration is noticed", async () => {
  expect(await schemaDiff(`${schema}\nmodel Forgotten {\n  id Int @id\n}\n`)).toContain(
    'CREATE TABLE "Forgotten"',
  );
});
