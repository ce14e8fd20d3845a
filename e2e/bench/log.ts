import path from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { timePages, withWorkspace } from "./workspace";

/** Made straight in the database, since a million commands would take a day. They are not a valid chain. */
const FILL = `
  INSERT INTO "LedgerEntry" (seq, at, "actorId", "actorName", action, summary, "reviewId", company, "companyName", clause, details, "previousHash", hash)
  SELECT n, '2026-03-09T09:00:00.000Z', 'person-' || n % 50, 'Person ' || n % 50, 'accept-change', 'Accepted a made-up change',
    'review-' || n / 2000, 'C' || n % 20000, 'Company ' || n % 20000, '7.' || n % 40, '{}', 'h' || (n - 1), 'h' || n
  FROM generate_series((SELECT max(seq) + 1 FROM "LedgerEntry"), 1000000) AS n;
  ANALYZE`;

export async function log() {
  await withWorkspace(async ({ page, restart }) => {
    await restart(async (folder) => {
      const database = await PGlite.create(path.join(folder, "database"));
      await database.exec(FILL);
      await database.close();
    });
    await timePages(page, "A log of a million entries", "/log", [
      "",
      "?page=15000",
      "?clause=7.3",
      "?about=company%201234",
      "?person=person-7",
    ]);
  });
}
