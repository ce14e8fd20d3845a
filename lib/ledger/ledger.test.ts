import { createHash, randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { LogFilter, readLog } from "../queries/record/decision-log";
import { committee } from "../testing/committee";
import { behindTriggers, onBothDatabases } from "../testing/databases";
import { range } from "../testing/market";
import { blobReader, packBytes, saveAhead } from "./blobs";
import { hashEntry } from "./entry";
import { verifyLog } from "./verify-log";

test("an entry's hash is the SHA-256 of its fields as JSON with sorted keys", () => {
  const text =
    '{"action":"a","actorId":"u","actorName":"이름","after":null,"at":"t","before":null,"clause":"5.2.2","company":null,' +
    '"companyName":null,"details":"{}","indexId":null,"previousHash":"0","reason":null,"reviewId":null,"seq":1,"summary":"s"}';
  expect(hashEntry(JSON.parse(text))).toBe(createHash("sha256").update(text).digest("hex"));
});

onBothDatabases("the log", (connect) => {
  test("the database refuses to change or remove the record", async () => {
    const { open, release, db } = await committee(await connect());
    await open().then(release);
    const columns = {
      LedgerEntry: "reason",
      Blob: "gzip",
      Revision: "number",
      Vote: "choice",
      ReleasedFile: "hash",
      Publication: "kind",
      Checkpoint: "hash",
      Conflict: "recused",
      Reading: "what",
      Remark: "text",
      Ballot: "choice",
      RuleReview: "findings",
    };
    for (const [table, column] of Object.entries(columns)) {
      for (const sql of [
        `UPDATE "${table}" SET ${column} = ${column}`,
        `DELETE FROM "${table}"`,
        `TRUNCATE "${table}"`,
      ]) {
        await expect(db.$executeRawUnsafe(sql), sql).rejects.toThrow("append-only");
      }
    }
  });

  test("stored content that has been swapped is not served", async () => {
    const { open, db, workspace } = await committee(await connect());
    const { inputs } = (await open()).manifest;
    await behindTriggers(
      db,
      `UPDATE "Blob" SET gzip = (SELECT gzip FROM "Blob" WHERE hash = '${inputs.members.file}') WHERE hash = '${inputs.securities.file}'`,
    );
    await expect(workspace.blobs.bytes(inputs.securities.file)).rejects.toThrow("has been altered");
  });

  test("large content is stored ahead in parts, once and whole, and small content is left for the commit", async () => {
    const { db } = await connect();
    const content = randomBytes(1_100_000);
    const [large, small] = [packBytes(content), packBytes("small")];
    expect(await Promise.all([saveAhead(db, [large, small]), saveAhead(db, [large])])).toEqual([[small], []]);
    expect((await blobReader(db).bytes(large.hash)).equals(content)).toBe(true);
    expect([await db.blob.count(), await db.part.count()]).toEqual([1, 0]);
  });

  test("writers at the same moment leave one chain", async () => {
    const { run, db, workspace } = await committee(await connect());
    await Promise.all(
      range(1, 25).map((n) =>
        run("admin", "add-person", { name: `P${n}`, email: `p${n}@example.test`, roles: ["auditor"] }),
      ),
    );
    expect(await verifyLog(db, workspace.notary)).toMatchObject({ intact: true, entries: 25 });
  });

  test("it is filtered by clause, company or person, and a search is only ever text", async () => {
    const { open, release, context } = await committee(await connect());
    await open().then(release);
    const found = async (filter) =>
      (await readLog(context("auditor"), LogFilter.parse(filter))).rows.map(({ summary }) => summary);
    expect(await found({ clause: "5.2.3" })).toEqual(["Accepted the deletion of Name C25"]);
    expect(await found({ about: "name c14" })).toEqual(["Accepted the addition of Name C14"]);
    expect(await found({ person: "ben" })).toEqual([expect.stringContaining("Approved revision 2")]);
    for (const about of ["%", "_", "\\", "' OR 1=1 --"]) expect(await found({ about })).toEqual([]);
  });
});
