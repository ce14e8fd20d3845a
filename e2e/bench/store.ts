import { zipSync } from "fflate";
import { openDifferences } from "../../lib/governance/daily-data/differences";
import { seededRandom } from "../../lib/demo/data/made-up-market";
import { dateOfDay, dayNumber, isWeekend } from "../../lib/market/calendar-date";
import { files, id, ladder, range, rulebooks } from "../../lib/testing/market";
import { ms, report } from "./measure";
import { DemoSession } from "../../lib/demo/demo-session";
import { openWorkspace } from "../../lib/governance/workspace";
import { openNotary } from "../../lib/ledger/notary";
import { connectTo } from "../../lib/server/connect-to";
import { newDataFolder } from "../support/server";

const LINES = 20_000;

/** One more day's file of 20,000 made-up lines, with closes, previous closes, volumes and 40 new share counts. */
export async function store() {
  const { folder, remove } = newDataFolder();
  const connection = await connectTo({ folder });
  try {
    await measure(new DemoSession(await openWorkspace(connection, rulebooks, true, openNotary(folder, {}))));
  } finally {
    await connection.close();
    remove();
  }
}

async function measure(session) {
  const { workspace } = session;
  session.at(Date.parse("2026-03-16"));
  const administrator = await session.join("Administrator", "administrator");
  const [manager, memberA, memberB] = [
    await session.join("Manager", "manager", administrator),
    await session.join("Member A", "member", administrator),
    await session.join("Member B", "member", administrator),
  ];
  const tables = files({ securities: ladder(30), cappingPrices: ladder(30) });
  const { reviewId } = await session.run(manager, "open-review", {
    indexId: "korea-tech-20",
    month: "2026-03",
    files: tables,
  });
  await session.acceptAll(manager, reviewId);
  await session.run(manager, "submit-review", await session.on(reviewId));
  await session.approveAndRelease({ manager, memberA, memberB }, reviewId);
  session.at(Date.parse("2026-05-01"));

  const random = seededRandom(14);
  const lines = range(1, LINES).map((rank) => ({
    id: id(rank),
    price: 1,
    shares: rank <= 30 ? 10_000 - rank : 1e6,
  }));
  const file = (count) => {
    const rows = lines.slice(0, count).map((line) => {
      const previous = line.price;
      line.price = Number((previous * (0.99 + random() / 50)).toPrecision(6));
      if (random() < 1 / 500) line.shares += 100;
      const figures = [line.shares, line.price, previous, Math.round(random() * 1e6)];
      return `${line.id},Name ${line.id},KR,USD,KOSPI,10102010,1,${figures.join()}\n`;
    });
    return Buffer.from(
      `id,name,country,currency,market,icb,free_float,shares,price,previous_close,volume\n${rows.join("")}`,
    );
  };
  const load = (name, bytes) =>
    session.run(manager, "load-daily-data", { files: { securities: { name, bytes } } });
  const loadMany = (dates, count) =>
    load(
      "days.zip",
      zipSync(Object.fromEntries(dates.map((date) => [`${date}.csv`, file(count)])), { level: 0 }),
    );
  const stored = async () =>
    (await workspace.db.$queryRaw`SELECT sum(octet_length(gzip))::float8 AS size FROM "Blob"`)[0].size;
  async function timeDay(label, date) {
    const [bytes, size] = [file(LINES), await stored()];
    const [start, used] = [performance.now(), process.cpuUsage()];
    await load(`${date}.csv`, bytes);
    await openDifferences(workspace);
    const { user, system } = process.cpuUsage(used);
    const megabytes = (((await stored()) - size) / 1e6).toFixed(1);
    report(
      `Market data, 20,000 lines, loaded and reconciled: ${label}`,
      `${ms(performance.now() - start)}, or ${ms((user + system) / 1000)} of processor time; ${megabytes} MB`,
    );
  }

  const days = range(dayNumber("2016-01-01"), dayNumber("2026-04-30"))
    .filter((day) => !isWeekend(day))
    .map(dateOfDay)
    .slice(-2500);
  await timeDay("the first day", "2026-04-01");
  await timeDay("the second", "2026-04-02");
  // A day reads the two months before its own and no others, so the earlier years need not be as wide.
  await loadMany(
    days.filter((date) => date < "2026-02"),
    30,
  );
  await loadMany(
    days.filter((date) => date >= "2026-02" && date < "2026-04-30"),
    LINES,
  );
  await timeDay("day 2,500, the last of its month", "2026-04-30");
}
