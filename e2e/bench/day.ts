import { randomUUID } from "node:crypto";
import { connectEmbedded } from "../../lib/db/connect";
import { COMMANDS } from "../../lib/governance/all-commands";
import { dailyState } from "../../lib/governance/daily-data/daily-store";
import { openWorkspace } from "../../lib/governance/workspace";
import { blobReader, packBytes, packJson, saveBlobs } from "../../lib/ledger/blobs";
import { openNotary } from "../../lib/ledger/notary";
import { businessDays } from "../../lib/market/business-days";
import { dateOfDay, dayNumber } from "../../lib/market/calendar-date";
import { groupBy } from "../../lib/market/group-by";
import { icbCodes } from "../../lib/market/icb";
import { packFloats } from "../../lib/market/pack-floats";
import { monthOfDay } from "../../lib/market/panel";
import { countriesOf } from "../../lib/rulebook/geography";
import { MIGRATIONS } from "../../lib/server/connect-to";
import { files, range, rulebooks } from "../../lib/testing/market";
import { newDataFolder } from "../support/server";
import { ms, report } from "./measure";

const LINES = 20_000;
/** A global index with its sub-indices holds half of the market, and eleven others hold so many lines each. */
const SIZES = [LINES / 2, 4000, 2000, 1000, 1000, 500, 500, 200, 100, 100, 50, 30];
const PEOPLE = { admin: "administrator", manager: "manager", ann: "member", ben: "member" };
/** The days that are timed end a month, which is when a day costs most. */
const LAST = "2025-10-31";

const ids = range(1, LINES).map((number) => `L${String(number).padStart(5, "0")}`);
const closeOf = (line, day) => 50 + (line % 40) + ((line * 7 + day * 13) % 101) / 100;

/** Loading and publishing one more day, through the commands, on the embedded database and on one thread. */
export async function day() {
  for (const days of process.env.BENCH_DAYS?.split(",").map(Number) ?? [2, 2500]) await afterSoMany(days);
}

async function afterSoMany(count) {
  const { folder, remove } = newDataFolder();
  const connection = await connectEmbedded(folder, MIGRATIONS);
  const { db } = connection;
  const days = range(0, count).map((ago) => businessDays(LAST, ago - count));
  let today = days[0];
  const workspace = {
    ...(await openWorkspace(connection, rulebooks, false, openNotary(folder))),
    now: () => new Date(`${businessDays(today, 1)}T09:00:00Z`),
  };
  const people = Object.entries(PEOPLE).map(([id, role]) => ({
    id,
    name: id,
    roles: [role],
    email: `${id}@example.test`,
  }));
  await db.user.createMany({
    data: people.map((own) => ({ ...own, passwordHash: "unused", createdAt: new Date() })),
  });
  const run = (who, name, input) =>
    COMMANDS[name].run({ workspace, actor: people.find(({ id }) => id === who) }, input, randomUUID());

  await bringIn(run, today);
  if (count > 2) {
    await storeCloses(workspace, days.slice(1, -2).map(dayNumber));
    today = days.at(-3);
    await run("manager", "publish-day", {});
  }
  for (const [place, start] of ["nothing in memory", "the day before in memory"].entries()) {
    today = days.at(place - 2);
    if (place === 0) workspace.blobs = blobReader(db);
    const rows = ids.map((id, line) => `${id},${today},${closeOf(line, dayNumber(today))}\n`);
    const prices = { name: "prices.csv", bytes: Buffer.from(`id,date,price\n${rows.join("")}`) };
    const [wall, processor] = [performance.now(), process.cpuUsage()];
    await run("manager", "load-daily-data", { files: { prices } });
    const loading = process.cpuUsage(processor);
    const { published } = await run("manager", "publish-day", {});
    if (published.length !== SIZES.length) throw new Error(`Only ${published.length} indices were published`);
    const spent = ({ user, system }) => ms((user + system) / 1000);
    report(
      `Day ${count - 1 + place} of 12 indices over 20,000 lines, with ${start}`,
      `${ms(performance.now() - wall)}; ${spent(process.cpuUsage(processor))} of processor time, ${spent(loading)} of it to load`,
    );
  }
  await connection.close();
  remove();
}

async function bringIn(run, date) {
  const [countries, sectors] = [countriesOf(rulebooks.load("geis")), icbCodes("sector")];
  for (const [place, size] of SIZES.entries()) {
    const indexId = place === 0 ? "geis" : `bench-${place}`;
    const rules = `id: ${indexId}\nname: Bench ${place}\ncalendar: { months: [3] }\nselection: { count: ${size}, enterAt: ${size}, exitAt: ${size + 1} }`;
    if (place > 0)
      await run("admin", "add-index", {
        files: { rulebook: { name: "own.yaml", bytes: Buffer.from(rules) } },
      });
    const first = SIZES.slice(0, place).reduce((sum, own) => sum + own, 0);
    const members = range(first, first + size - 1).map((line) => ({
      ...{ id: ids[line], name: `Made-up company ${line}`, country: countries[line % countries.length] },
      ...{ currency: "USD", price: closeOf(line, dayNumber(date)), shares: 1e6 + line, investability: 0.85 },
      ...{ icb: `${sectors[line % sectors.length]}10`, segment: ["large", "mid", "small"][line % 3] },
    }));
    const { motionId, hash } = await run("manager", "propose-opening", {
      ...{ indexId, date, levels: { [indexId]: { capital: 1000 } }, reason: "Made up for the benchmark." },
      files: files({ members }),
    });
    for (const who of ["ann", "ben"]) await run(who, "vote-on-motion", { motionId, choice: "approve" });
    await run("manager", "release-opening", { indexId, hash });
  }
}

/** Fifty million closes are stored as a load would leave them, because to read them from files is not what is timed. */
async function storeCloses(workspace, days) {
  const { db } = workspace;
  const { seq, state } = await dailyState(workspace);
  const prices = {};
  for (const [month, own] of groupBy(days, monthOfDay)) {
    const values = new Float64Array(own.length * LINES);
    for (let at = 0; at < values.length; at++) values[at] = closeOf(at % LINES, own[Math.floor(at / LINES)]);
    const blob = packBytes(packFloats({ days: own, keys: ids }, values));
    await saveBlobs(db, [blob]);
    prices[month] = {
      hash: blob.hash,
      figures: values.length,
      from: dateOfDay(own[0]),
      to: dateOfDay(own.at(-1)),
    };
  }
  const stored = packJson({ ...state, prices });
  await saveBlobs(db, [stored]);
  const summary = JSON.stringify({ files: [], added: 0, corrected: 0, corrections: [], warnings: [] });
  await db.dailyLoad.create({
    data: {
      seq: seq + 1,
      at: new Date(),
      actorId: "manager",
      actorName: "manager",
      stateHash: stored.hash,
      summary,
    },
  });
}
