import { expect } from "@playwright/test";
import pg from "pg";
import { csv, ladder } from "../lib/testing/market";
import { pdfPages } from "../lib/testing/pdf";
import { startPostgres } from "../lib/testing/postgres-server";
import { button, download, openReview, openTab, setUpWorkspace } from "./support/actions";
import { test } from "./support/fixtures";
import { groundwork, serve } from "./support/server";

// Enough lines for its close calls and its pack to be long. A column that nothing reads takes it past a megabyte.
const securities = csv(
  "securities.csv",
  ladder(760).map((line) => ({ ...line, remark: line.id.repeat(400) })),
);

test("long work is a job that shows its steps, can be stopped, and outlives its worker", async ({
  dataFolder,
  visitor,
}) => {
  const postgres = startPostgres();
  test.skip(!postgres, "PostgreSQL is not installed");
  const database = new pg.Client(postgres.url);
  const rows = async (sql) => (await database.query(sql)).rows;
  const running = [];
  try {
    await database.connect();
    const server = await serve(dataFolder, { DATABASE_URL: postgres.url }, "--no-worker");
    running.push(server);
    const settings = { DATABASE_URL: postgres.url, NEXTAUTH_URL: server.address };
    const startWorker = async () =>
      running.push(await groundwork(["worker", "--data", dataFolder], settings));
    const page = await visitor(server);
    await setUpWorkspace(page, server);
    const step = (name) => expect(page.getByRole("progressbar", { name })).toBeVisible();

    await openReview(page, "korea-tech-20", "2026-03", { Securities: securities });
    await step("Waiting for a worker…");
    await button(page, "Stop").click();
    await expect(page.getByRole("progressbar")).toBeHidden();

    await startWorker();
    // While this holds the write lock, the worker gets as far as saving and no further.
    await rows("SELECT pg_advisory_lock(7201002)");
    await button(page, "Open the review").click();
    await step("Saving…");
    await running.pop().stop("SIGKILL");
    await rows("SELECT pg_advisory_unlock_all()");
    // This stands for the wait until it is taken for dead.
    await rows(`UPDATE "CommandJob" SET "beatAt" = "beatAt" - interval '20 s'`);
    await startWorker();

    await expect(page).toHaveURL("/reviews/korea-tech-20-2026-03");
    expect(
      await rows(`SELECT attempts, outcome::json->>'state' AS state FROM "CommandJob" ORDER BY 1`),
    ).toEqual([
      { attempts: 0, state: "stopped" },
      { attempts: 2, state: "done" },
    ]);
    expect(await rows(`SELECT seq FROM "LedgerEntry" WHERE action = 'open-review'`)).toHaveLength(1);
    await expect(page.getByRole("table", { name: "Close calls" })).toBeVisible();

    await running.pop().stop();
    await openTab(page, "Files");
    const pack = download(page, "Committee pack as PDF");
    await step("Waiting for a worker…");
    await startWorker();
    expect((await pack).name).toMatch(/^DRAFT-.*committee-pack\.pdf$/);
    expect((await pdfPages((await pack).bytes))[0]).toContain("Korea Tech+");
    await expect(page.getByRole("progressbar")).toBeHidden();
    expect(await rows(`SELECT task, attempts FROM "Derivation" ORDER BY 1`)).toEqual([
      { task: "find-close-calls", attempts: 1 },
      { task: "print-pack", attempts: 1 },
    ]);
    await page.close();
  } finally {
    await Promise.all(running.map(({ stop }) => stop("SIGKILL")));
    await database.end();
    postgres.remove();
  }
});
