import { setTimeout } from "node:timers/promises";
import { range } from "../../lib/testing/market";
import { startPostgres } from "../../lib/testing/postgres-server";
import { addMember, REVIEW_ID, reviewRunner, setUpTeam } from "../operations/team";
import { groundwork, newDataFolder, serve } from "../support/server";
import { globalFiles } from "./global";
import { ms, percentile, report, timed } from "./measure";

const PEOPLE = 50;
const TURN_MS = 10_000;
const PAGES = ["", "/ranking", "/screens", "/weights", "/approval"].map(
  (tab) => `/reviews/${REVIEW_ID}${tab}`,
);

/** Each person opens a page every ten seconds and votes once, all through the import of a global review. */
async function meeting(label, server, files) {
  const team = await setUpTeam(server.setupLink, () => server);
  const people = [team.ann, team.ben];
  for (const n of range(3, PEOPLE)) people.push(await addMember(team, `member${n}`, () => server));
  const runner = reviewRunner(team);
  await runner.until("cast-vote");
  async function read(person, page) {
    const response = await person.request(page, { redirect: "manual" });
    await response.text();
    if (response.status !== 200) throw new Error(`${page}: ${response.status}`);
  }
  for (const page of [...PAGES, ...PAGES]) await read(team.ann, page);

  const [times, errors] = [[], []];
  const measured = async (work) =>
    times.push(...(await timed(1, () => work().catch((error) => errors.push(error)))));
  let importing = true;
  const start = performance.now();
  // Turns come by the clock, so that a slow server is not spared requests.
  const at = (time) => setTimeout(Math.max(0, start + time - performance.now()));
  const room = people.flatMap((person, seat) => [
    at((2 * TURN_MS * (((seat * 17) % PEOPLE) + 0.25)) / PEOPLE).then(() =>
      measured(() => person.command("cast-vote", runner.next.input)),
    ),
    (async () => {
      for (let turn = 0; await at(TURN_MS * (turn + seat / PEOPLE)).then(() => importing); turn++)
        await measured(() => read(person, PAGES[(seat + turn) % PAGES.length]));
    })(),
  ]);
  const [took] = await timed(1, async () => {
    const headers = { Prefer: "respond-async" };
    let status = await team.manager.command(
      "open-review",
      { indexId: "geis", month: "2026-03", files },
      { headers },
    );
    while (["waiting", "running"].includes(status.state))
      status = await setTimeout(500).then(() => team.manager.json(`/api/jobs/${status.id}`));
    if (status.state !== "done") errors.push(new Error(JSON.stringify(status)));
    else await measured(() => read(team.manager, `/reviews/${status.response.reviewId}`));
  }).finally(() => (importing = false));
  await Promise.all(room);
  report(`${label}: the import, to its first page`, ms(took));
  report(
    `${label}: median, 95th percentile and slowest of ${times.length} requests`,
    `${[0.5, 0.95, 1].map((part) => ms(percentile(times, part))).join(", ")}; ${errors.length} errors`,
  );
  for (const { message } of errors.slice(0, 5)) console.log(`  ${message}`);
}

export async function load() {
  const files = globalFiles(20_000);
  for (const apart of [false, true]) {
    const postgres = startPostgres();
    if (!postgres) return report(`${PEOPLE} people during an import`, "skipped: PostgreSQL is not installed");
    const { folder, remove } = newDataFolder();
    const running = [];
    try {
      const settings = { DATABASE_URL: postgres.url };
      const server = await serve(folder, settings, ...(apart ? ["--no-worker"] : []));
      running.push(server);
      if (apart)
        running.push(
          await groundwork(["worker", "--data", folder], { ...settings, NEXTAUTH_URL: server.address }),
        );
      await meeting(`${PEOPLE} people, ${apart ? "with a worker" : "one process"}`, server, files);
    } finally {
      await Promise.all(running.map(({ stop }) => stop()));
      postgres.remove();
      remove();
    }
  }
}
