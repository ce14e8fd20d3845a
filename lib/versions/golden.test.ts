// These say only that results have not changed. Whether they are right is for the tests of each clause.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { proposalsFor } from "../governance/events/proposal";
import { readEvent } from "../governance/events/stored-event";
import { compositionOn } from "../market/composition";
import { levelFile } from "../queries/levels/level-files";
import { eventFile } from "../queries/events/event-view";
import { reviewFile } from "../papers/review-downloads";
import { ROOT } from "../setup/step.js";
import { committee, REASON } from "../testing/committee";
import { loadDaily, publishDaily } from "../testing/daily-data";
import { scratchFolder } from "../testing/databases";
import { goldenFault, listing, rowsOf } from "../testing/golden";
import {
  dailyData,
  membersOf,
  rates,
  repriced,
  securitiesOf,
  volumesOf,
  weekdays,
} from "../testing/golden-market";
import { files, rulebooks } from "../testing/market";
import { historyOf } from "../testing/market-history";
import { LAST_DAY, MARKETS, randomMarket } from "../testing/random-market";

function expectGolden(name, ...listings) {
  const fault = goldenFault(name, `${listings.join("\n")}\n`, { reason: process.env.GOLDEN_REASON });
  expect.soft(fault, fault).toBeNull();
}

/** The JSON that a command prints. Each of `tables` is given as the option of its name. */
function groundwork(words, tables) {
  const folder = scratchFolder();
  const options = Object.entries(files(tables)).flatMap(([option, { name, bytes }]) => {
    writeFileSync(path.join(folder, name), bytes);
    return [`--${option}`, name];
  });
  const args = [path.join(ROOT, "lib/cli/groundwork.js"), ...words.split(" "), ...options, "--json"];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: folder, stdio: "pipe", maxBuffer: 1e8 }));
}

test.each(rulebooks.ids)("the review of %s", (index) => {
  const { capping, screens, fedBy } = rulebooks.load(index);
  const securities = securitiesOf(index);
  const result = groundwork(`review ${index} --review 2026-03`, {
    securities,
    members: membersOf(index),
    fx: rates,
    volumes:
      (fedBy?.derived || screens.some(({ screen }) => screen === "liquidity")) && volumesOf(securities),
    "underlying-members": fedBy?.derived && membersOf(fedBy.index),
    "capping-prices":
      capping && repriced(securities, 0.05, "capping").map(({ id, price }) => ({ id, price })),
  });
  const companies = new Map(result.companies.map((company) => [company.company, company]));
  const out = result.companies.filter(({ isMember }) => !isMember);
  const outcomes = [...new Set(out.map(({ clause }) => clause))].sort().map((clause) => ({
    clause,
    companies: out
      .filter((company) => company.clause === clause)
      .map(({ company, rank, wasMember }) => [company, rank, wasMember && "was"].filter(Boolean).join(":"))
      .join(" "),
  }));
  expect(result.lines.length).toBeGreaterThan(15);
  expectGolden(
    `review-${index}`,
    listing(
      "review",
      [{ ...result, ...result.dates }],
      ["cutOff", "capping", "effective", "turnover", "reserve"],
    ),
    listing(
      "lines",
      result.lines.map((line) => ({ ...companies.get(line.company), ...line })),
      [
        "id",
        "rank",
        "wasMember",
        "clause",
        "segment",
        "price",
        "shares",
        "investability",
        "cappingFactor",
        "weight",
      ],
    ),
    listing("out", outcomes, ["clause", "companies"]),
    listing("countries", result.countries, ["country", "weight", "eligible", "clause"]),
    listing("sub-indices", result.subIndices ?? [], ["id", "lines", "weight"]),
    listing("findings", result.findings, ["kind", "severity"]),
    listing("not tested", result.notTested, ["clause", "needs"]),
  );
});

test("levels from files", () => {
  const held = securitiesOf("geis").filter((_, place) => place % 16 === 0);
  const { prices, fx, dividends } = dailyData(held, weekdays("2026-03-23", "2026-04-03"));
  const actions = [
    { type: "split", ratio: 2 },
    { type: "rights", ratio: 1.25, amount: held[1].price / 2 },
    { type: "capital_repayment", amount: held[2].price / 8 },
    { type: "shares", ratio: 1.1 },
    { type: "delete" },
  ].map((action, place) => ({
    id: held[place].id,
    ex_date: weekdays("2026-03-25", "2026-03-31")[place],
    ...action,
  }));
  const holdings = held.map(({ id, currency, shares, free_float }) => ({
    id,
    currency,
    shares,
    investability: free_float,
  }));
  const { days } = groundwork("levels --currency JPY", { holdings, prices, fx, dividends, actions });
  expectGolden(
    "levels-from-files",
    listing("days", days, ["date", "level", "totalReturn", "netReturn", "divisor", "carried"]),
  );
});

test.each(Object.keys(MARKETS))("a random history of %s", (kind) => {
  const listings = historyOf(randomMarket(kind, 1, 24)).flatMap(({ rulebook, steps, levels }) => [
    listing(
      rulebook.id,
      [...compositionOn(steps, LAST_DAY).values()],
      ["id", "shares", "investability", "cappingFactor"],
    ),
    listing("level", [{ level: levels.get(LAST_DAY) }], ["level"]),
  ]);
  expectGolden(
    `history-${kind.toLowerCase().replaceAll(/\W+/g, " ").trim().replaceAll(" ", "-")}`,
    ...listings,
  );
});

const HOLDING = ["id", "segment", "shares", "investability", "capping_factor", "weight"];
const LEVELS = [
  "date",
  "capital_usd",
  "total_return_usd",
  "net_return_usd",
  "capital_local",
  "capital_jpy",
  "total_return_eur_hedged",
  "divisor",
  "flags",
];
const EVENT_CHANGE = [
  "index",
  "effective_date",
  "change",
  "id",
  "stated_price",
  "ratio",
  "amount",
  "shares",
  "investability",
  "capping_factor",
  "clause",
];
const DAYS = weekdays("2026-03-23", "2026-04-10");

/** Lines are named by their place in the index, and the new issue is twice the size of the first. */
function eventsFor(lines, securities) {
  const line = (place) => securities.find(({ id }) => id === lines[place].id);
  const { country, listed_in: listedIn, market, currency, icb, price } = line(0);
  const shares = String(line(0).shares * 2);
  const issue = {
    name: "Newcomer",
    country,
    listedIn,
    market,
    currency,
    icb,
    price,
    shares,
    publicVotes: "0.4",
  };
  return [
    { type: "delisting", id: line(10).id, date: "2026-03-31" },
    { type: "split", id: line(2).id, ratio: "4", date: "2026-04-01" },
    { type: "rights", id: line(4).id, ratio: "1.2", amount: String(line(4).price / 2), date: "2026-04-02" },
    { type: "takeover", id: line(6).id, acceptance: "0.95", date: "2026-04-03" },
    { type: "shares", id: line(7).id, shares: String(line(7).shares * 2), date: "2026-04-06" },
    {
      type: "spin_off",
      id: line(8).id,
      otherId: "CHILD",
      name: "Child",
      ratio: "1",
      price: String(line(8).price / 4),
      date: "2026-04-07",
    },
    {
      type: "new_issue",
      id: "NEW",
      ...issue,
      offeredShares: String(Math.round(shares * 0.4)),
      date: "2026-04-01",
    },
    { type: "suspension", id: line(9).id, date: "2026-04-08" },
  ].map((facts) => ({ announcedOn: "2026-03-25", ...facts }));
}

// Through the dashboard's commands and the files that they release, since only it keeps releases.
test.each([
  ["geis", "2026-06"],
  ["cnbc-asia-100", "2026-09"],
  ["asia-top-capped", "2026-09"],
  ["asean-all-share", "2026-06"],
  ["korea-tech-20", "2026-09"],
])("events, levels and the next review of %s", async (indexId, next) => {
  const { workspace, db, context, run, open, release, setDay } = await committee();
  const manager = context("manager");
  const securities = securitiesOf(indexId);
  const market = (lines) => ({
    securities: lines,
    fx: rates,
    cappingPrices: rulebooks.load(indexId).capping && lines.map(({ id, price }) => ({ id, price })),
  });
  const constituents = async ({ id }) => rowsOf((await reviewFile(manager, id, "constituents.csv")).bytes);
  await open({ ...market(securities), members: membersOf(indexId) }, { indexId });
  const lines = await constituents(await release());

  setDay("2026-03-25");
  const treated = [];
  for (const facts of eventsFor(lines, securities)) {
    const [eventId] = (await run("manager", "record-event", facts)).eventIds;
    const proposal = async () => (await proposalsFor(workspace, await readEvent(db, eventId)))[0];
    const manage = async (name, more = {}) => {
      const { series, hash } = await proposal();
      await run("manager", name, { eventId, series, hash, ...more });
    };
    const { stage = "untouched" } = (await proposal()) ?? {};
    treated.push(`## ${facts.type} ${facts.id}: ${stage}`);
    if (stage === "undecided")
      await manage("decide-event", { kind: "terms", effective: facts.date, reason: REASON });
    else if (stage !== "proposed") continue;
    await manage("submit-event");
    const motionId = (await proposal()).motion.id;
    for (const who of ["ann", "ben"]) await run(who, "vote-on-motion", { motionId, choice: "approve" });
    await manage("release-event");
    const { throughSeq, files: released } = await db.treatmentRelease.findFirst({
      orderBy: { throughSeq: "desc" },
    });
    const name = Object.keys(JSON.parse(released)).find((file) => file.endsWith("changes.csv"));
    treated.push(
      listing("changes", rowsOf((await eventFile(manager, String(throughSeq), name)).bytes), EVENT_CHANGE),
    );
  }
  expectGolden(`events-${indexId}`, ...treated);

  setDay("2026-04-13");
  const added = [
    { ...securities.find(({ id }) => id === lines[0].id), id: "NEW" },
    { id: "CHILD", price: lines[8].price / 4 },
  ];
  await loadDaily(manager, dailyData([...securities, ...added], DAYS));
  await publishDaily(manager, indexId);
  const levels = rowsOf((await levelFile(manager, indexId, "levels.csv", {})).bytes).map((row) =>
    Object.fromEntries(Object.entries(row).map(([column, cell]) => [column, Number(cell) || cell || null])),
  );
  expect(levels.map(({ date }) => date)).toEqual(DAYS);
  expectGolden(`levels-${indexId}`, listing("days", levels, LEVELS));

  setDay(`${next}-08`);
  const later = await open(market(repriced(securities, 0.3, next)), { indexId, month: next });
  expectGolden(`next-review-${indexId}`, listing("lines", await constituents(later), HOLDING));
});
