import { expect, test } from "vitest";
import { appendEntries } from "../../ledger/append";
import { committee } from "../../testing/committee";
import { onBothDatabases } from "../../testing/databases";
import { LogFilter, readLog } from "./decision-log";
import { logDownload } from "./log-download";

/** Ann made the even entries from 1,001 to 6,000, and Ben the odd ones. Every tenth cites 7.1. */
const FILL = `
  INSERT INTO "LedgerEntry" (seq, at, "actorId", "actorName", action, summary, "reviewId", clause, details, "previousHash", hash)
  SELECT n, '2026-03-09T09:00:00.000Z', CASE WHEN n <= 1000 THEN 'cat' WHEN n % 2 = 0 THEN 'ann' ELSE 'ben' END, '', '', '',
    CASE WHEN n > 4000 THEN $1 END, CASE WHEN n > 1000 AND n % 10 = 0 THEN '7.1' END, '{}', 'h' || (n - 1), 'h' || n
  FROM generate_series((SELECT max(seq) + 1 FROM "LedgerEntry"), 6000) AS n`;

test("an entry whose action this release does not know is still shown", async () => {
  const { db, context, workspace } = await committee();
  const unknown = { action: "invent-index", summary: "Invented an index", details: { name: "Made up" } };
  await appendEntries(db, context("manager").actor, workspace.now(), [unknown]);
  expect((await readLog(context("auditor"), LogFilter.parse({}))).rows[0]).toMatchObject({
    ...unknown,
    details: '{"name":"Made up"}',
  });
});

onBothDatabases("a long log", (connect) => {
  /** The entries after the 4,000th are those of a review under embargo, which Dan is outside of. */
  async function longLog() {
    const { db, seat, open, context } = await committee(await connect());
    await seat();
    await db.$executeRawUnsafe(FILL, (await open()).id);
    return async (who, filter) => {
      const { rows, total, more, page, pages } = await readLog(context(who), LogFilter.parse(filter));
      return { from: rows[0].seq, to: rows.at(-1).seq, total, more, page, pages };
    };
  }

  test("a filter's matches are counted 2,000 ahead, and every page of them can be reached", async () => {
    const read = await longLog();
    const ann = (page) => read("auditor", { person: "ann", page });
    expect(await ann(1)).toEqual({ from: 6000, to: 5902, total: 2000, more: true, page: 1, pages: 40 });
    expect(await ann(10)).toEqual({ from: 5100, to: 5002, total: 2450, more: true, page: 10, pages: 49 });
    // Exactly 2,000 are left from here.
    expect(await ann(11)).toEqual({ from: 5000, to: 4902, total: 2500, more: false, page: 11, pages: 50 });
    expect(await ann(999)).toEqual({ from: 1100, to: 1002, total: 2500, more: false, page: 50, pages: 50 });
    expect(await read("auditor", { clause: "7.1" })).toMatchObject({ to: 5510, total: 500, more: false });
    expect(await read("auditor", { page: 3 })).toMatchObject({ from: 5900, total: 6000, more: false });
  });

  test("a download comes in parts, has every match once, and stops where the log ended when it was asked for", async () => {
    const { db, seat, open, context } = await committee(await connect());
    await seat();
    await db.$executeRawUnsafe(FILL, (await open()).id);
    const { parts } = await logDownload(context("auditor"), { person: "ann" });
    await appendEntries(db, context("ann").actor, new Date(), [{ action: "change-password", summary: "" }]);
    const lines = [];
    for await (const part of parts) lines.push(part.trimEnd().split("\r\n"));
    expect(lines.map(({ length }) => length)).toEqual([1, 1000, 1000, 500]);
    expect(lines.flat().slice(1).map(parseFloat)).toEqual(
      Array.from({ length: 2500 }, (_, n) => 1002 + 2 * n),
    );
  });

  test("what is under embargo is neither listed nor counted", async () => {
    const read = await longLog();
    expect(await read("dan", { person: "ann" })).toMatchObject({ from: 4000, total: 1500, more: false });
    expect(await read("dan", { page: 2 })).toMatchObject({ from: 3950, to: 3901, more: false });
  });
});
