import { readdirSync } from "node:fs";
import path from "node:path";
import { test as base, expect } from "@playwright/test";
import { readWitnessed } from "../lib/ledger/notary";
import { ROOT } from "../lib/setup/step.js";
import { ask, startPostgres } from "../lib/testing/postgres-server";
import { webReceiver } from "../lib/testing/receivers";
import { checkLog, checkRecord } from "./operations/check-record";
import { killDuring, survivesKills, TARGETS } from "./operations/kills";
import { REVIEW_ID, reviewRunner, setUpTeam } from "./operations/team";
import { copyTemplate } from "./support/make-templates";
import { groundwork, newDataFolder, serve } from "./support/server";

const test = base.extend({
  folder: async ({ browserName: _ }, use) => {
    const { folder, remove } = newDataFolder();
    await use(folder);
    remove();
  },
  postgres: async ({ browserName: _ }, use) => {
    const postgres = startPostgres();
    test.skip(!postgres, "PostgreSQL is not installed");
    await use(postgres);
    postgres.remove();
  },
  /** Whatever is handed to it is ended with the test. */
  started: async ({ postgres: _ }, use) => {
    const starting = [];
    await use((process) => (starting.push(process), process));
    for (const { value } of await Promise.allSettled(starting)) await value?.stop("SIGKILL");
  },
});

// `npm run test:faults` does a hundred kills.
const anyTarget = () => TARGETS[Math.floor(Math.random() * TARGETS.length)];

test("two servers and a worker share a database, and outlast kills and its restart", async ({
  folder,
  postgres,
  started,
}) => {
  const settings = { DATABASE_URL: postgres.url, GROUNDWORK_WEBHOOK_NETWORKS: "127.0.0.1" };
  const rows = (sql) => ask(postgres.url, sql);
  const [one, two] = await Promise.all([1, 2].map(() => started(serve(folder, settings, "--no-worker"))));
  expect(await rows("SELECT id FROM _prisma_migrations")).toHaveLength(
    readdirSync(path.join(ROOT, "prisma/migrations")).filter((name) => /^\d/.test(name)).length,
  );
  let current = one;
  const at = () => current;
  // The later of the two links is the one that works.
  const team = await setUpTeam(one.setupLink, at).catch(() => setUpTeam(two.setupLink, at));
  const runner = reviewRunner(team);
  const receiver = await webReceiver();
  started({ stop: receiver.close });
  await team.manager.command("add-webhook", { name: "Feed", url: receiver.url });

  await test.step("a vote on one appears on the other", async () => {
    const approval = async () => (await team.ben.request(`/reviews/${REVIEW_ID}/approval`, {}, two)).text();
    await runner.until("cast-vote");
    runner.next.input.comment = "Seen on both.";
    expect(await approval()).not.toContain("Seen on both.");
    await runner.send(one);
    expect(await approval()).toContain("Seen on both.");
    await runner.send(two);
    await runner.send(one);
  });

  // It has a folder of its own, as on another machine.
  const own = path.join(folder, "worker");
  const key = { GROUNDWORK_SIGNING_KEY: path.join(folder, "signing-key.pem"), NEXTAUTH_URL: one.address };
  const startWorker = () => started(groundwork(["worker", "--data", own], { ...settings, ...key }));
  const deliveries = () => rows('SELECT state, attempts FROM "Delivery"');

  const worker = await test.step("a job whose worker is killed is finished once, by the next", async () => {
    receiver.answer = () => null;
    const doomed = await startWorker();
    await expect.poll(() => receiver.requests).toHaveLength(1);
    await doomed.stop("SIGKILL");
    receiver.answer = () => 204;
    // This stands for the wait until the job's time is up.
    await rows("UPDATE pgboss.job SET started_on = now() - expire_in, retry_delay = 0");
    const next = await startWorker();
    await expect.poll(deliveries).toEqual([{ state: "delivered", attempts: 1 }]);
    expect(await rows("SELECT state FROM pgboss.job WHERE data->>'job' = 'deliver'")).toEqual([
      { state: "completed" },
    ]);
    const id = receiver.requests[0].headers["webhook-id"];
    expect(receiver.requests.map(({ headers }) => headers["webhook-id"])).toEqual([id, id]);
    expect(readWitnessed(own).at(-1).seq).toBe(await checkLog(team, two));
    return next;
  });

  await test.step("while the database is down they say so, and afterwards they carry on", async () => {
    postgres.crash();
    const outage = { status: 503, message: expect.stringContaining("The database cannot be reached") };
    await expect(runner.send(two)).rejects.toMatchObject(outage);
    await expect(team.ann.json("/api/ready")).rejects.toMatchObject(outage);
    expect((await team.ann.request("/?about=C01")).status).toBe(500);
    expect(await team.ann.json("/api/health")).toEqual({ status: "ok" });
    await expect.poll(worker.log).toContain('"outage":"database-unreachable"');
    postgres.start();
    await runner.send(two);
    await runner.until("open-amendment");
    await expect.poll(deliveries).toEqual(Array(2).fill({ state: "delivered", attempts: 1 }));
    expect(await team.ann.json("/api/ready")).toEqual({ status: "ok" });
  });

  await test.step("one is killed during a write, which the other finishes", () =>
    killDuring(anyTarget(), { team, runner, server: one, replace: () => (current = two) }));

  expect(await Promise.all([two.stop(), worker.stop()])).toEqual([0, 0]);
  await checkRecord({ folder, url: postgres.url }, runner.acknowledged);
  const logged = [one, two, worker].map(({ log }) => log()).join("");
  expect(
    logged
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toContainEqual(
    expect.objectContaining({ event: "request", route: "/api/commands/cast-vote", status: 200 }),
  );
  expect(logged).not.toMatch(/\bC\d\d\b|confidential|Seen on|horse|whsec_|token=|example\.test|postgresql:/);
});

test("a server on the embedded database is killed during a write, and loses nothing", async ({ folder }) => {
  copyTemplate("empty", folder);
  await survivesKills({ folder }, [anyTarget()]);
});
