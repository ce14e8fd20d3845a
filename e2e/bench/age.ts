import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { connectEmbedded } from "../../lib/db/connect";
import { hashPassword } from "../../lib/governance/people/passwords";
import { openWorkspace } from "../../lib/governance/workspace";
import { openNotary } from "../../lib/ledger/notary";
import { businessDays } from "../../lib/market/business-days";
import { dateOf, monthsAfter } from "../../lib/market/calendar-date";
import { storeSummary, unsummarised } from "../../lib/queries/summaries/store-summary";
import { MIGRATIONS } from "../../lib/server/connect-to";
import { rulebooks } from "../../lib/testing/market";
import { counting, PAGE_READS } from "../../lib/testing/page-reads";
import { yearsOfWork } from "../../lib/testing/years-of-work";
import { visitor } from "../operations/team";
import { PASSWORD } from "../support/actions";
import { newDataFolder, serve } from "../support/server";
import { ms, percentile, report, timed } from "./measure";

const SIZES = {
  small: { years: 10, lines: 400, others: 3, eventsAYear: 200, daysAtOnce: 21 },
  full: { years: 10, lines: 20_000, others: 11, eventsAYear: 2000, daysAtOnce: 1 },
};
const REQUESTS = 20;

/**
 * The pages of a workspace after some years, against those of one after a year. `BENCH_AGE` gives the size, as in
 * `full` or `small,years=3,lines=20000`. To fill them takes longest, so `BENCH_KEEP` can name a folder to keep them in.
 */
export async function age() {
  const terms = (process.env.BENCH_AGE ?? "").split(",").map((term) => term.split("="));
  const given = terms.flatMap(([name, value]) => (value ? [[name, Number(value)]] : []));
  const size = { ...(SIZES[terms[0][0]] ?? SIZES.small), ...Object.fromEntries(given) };
  const scratch = newDataFolder();
  const figures = [];
  try {
    for (const years of [1, size.years]) {
      const own = { ...size, years };
      const folder = path.join(process.env.BENCH_KEEP ?? scratch.folder, Object.values(own).join("-"));
      const queries = await fillAndCount(folder, own);
      figures.push({ queries, times: await timePages(folder, years) });
    }
  } finally {
    scratch.remove();
  }
  console.log(
    `After 1 year and after ${size.years}: queries; 95th percentile; processor time; first after a change`,
  );
  for (const page of Object.keys(PAGE_READS)) {
    const times = ["slow", "processor", "first"].map((name) =>
      figures.map((own) => ms(own.times[page][name])).join(", "),
    );
    console.log(
      `  ${page.padEnd(24)} ${[figures.map((own) => own.queries[page]).join(", "), ...times].join("; ")}`,
    );
  }
}

async function fillAndCount(folder, { years, ...size }) {
  const isKept = existsSync(folder);
  const connection = await connectEmbedded(folder, MIGRATIONS);
  try {
    const { db } = connection;
    const workspace = await openWorkspace(connection, rulebooks, false, openNotary(folder));
    if (!isKept) {
      const today = businessDays(businessDays(dateOf(new Date()), 1), -1);
      const from = businessDays(monthsAfter(today, -12 * years), 1);
      await (await yearsOfWork(workspace, { ...size, from })).until(today);
    }
    for (const revision of await unsummarised(db)) await storeSummary(db, revision);
    const actor = await db.user.update({
      where: { id: "manager" },
      data: { passwordHash: await hashPassword(PASSWORD) },
    });
    const [{ content }] =
      await db.$queryRaw`SELECT sum(octet_length(gzip))::float8 / 1e6 AS content FROM "Blob"`;
    const [{ whole }] =
      await db.$queryRaw`SELECT pg_database_size(current_database())::float8 / 1e6 AS whole`;
    const counts = [db.review, db.marketEvent, db.dailyLoad, db.ledgerEntry].map((table) => table.count());
    report(
      `Year ${years}: reviews, events, loads, log entries; stored content, whole database`,
      `${(await Promise.all(counts)).join(", ")}; ${Math.round(content)} MB, ${Math.round(whole)} MB`,
    );

    const counted = counting(db);
    const queries = {};
    for (const [page, read] of Object.entries(PAGE_READS)) {
      const load = () => read({ workspace: { ...workspace, db: counted.db }, actor });
      queries[page] = await load().then(() => counted.queriesOf(load));
    }
    return queries;
  } finally {
    await connection.close();
  }
}

/** Processor time is the server's for each request, which other work on the machine hardly changes. Only Linux tells it. */
async function timePages(folder, years) {
  const server = await serve(folder);
  const about = (file) =>
    process.platform === "linux" ? readFileSync(`/proc/${server.pid}/${file}`, "utf8") : "";
  const processor = () => {
    const [user, system] = about("stat").replace(/.*\) /, "").split(" ").slice(11, 13).map(Number);
    return (user + system) * 10;
  };
  try {
    const manager = visitor(() => server);
    await manager.signIn("manager@example.test", PASSWORD);
    async function read(page) {
      const response = await manager.request(page, { redirect: "manual" });
      await response.text();
      if (response.status !== 200) throw new Error(`${page}: ${response.status}`);
    }
    // The first rounds compile the server's code, and read what it then keeps in memory.
    for (let round = 0; round < 3; round++) for (const page of Object.keys(PAGE_READS)) await read(page);
    const times = {};
    for (const page of Object.keys(PAGE_READS)) {
      await manager.command("choose-mail", { tasks: true, notices: true });
      const [first] = await timed(1, () => read(page));
      const before = processor();
      const slow = percentile(await timed(REQUESTS, () => read(page)), 0.95);
      times[page] = { first, slow, processor: (processor() - before) / REQUESTS };
    }
    report(
      `Year ${years}: the server's peak memory`,
      `${Math.round(/VmHWM:\s*(\d+)/.exec(about("status"))?.[1] / 1024)} MB`,
    );
    return times;
  } finally {
    await server.stop();
  }
}
