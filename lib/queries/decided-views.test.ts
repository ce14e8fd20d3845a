import { readFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import Papa from "papaparse";
import readExcelFile from "read-excel-file/node";
import { describe, expect, test } from "vitest";
import { getChanges, getConstituents, getRanking } from "../api/endpoints/review-results";
import { Refusal } from "../governance/refusal";
import { departuresIn } from "../governance/reviews/manifest";
import { overrideFor } from "../governance/reviews/policy";
import { countryName } from "../market/country";
import { icbAt, icbName } from "../market/icb";
import { committee, REASON } from "../testing/committee";
import { attempts, MARKETS, marketTables } from "../testing/decided-markets";
import { review as runRules } from "../testing/market";
import { pdfPages } from "../testing/pdf";
import { CASES, hasCases, NEEDS_CASES } from "../testing/shared-folder";
import { closeCallsOf } from "./analysis/close-calls";
import { parseSuppositions } from "./analysis/suppositions";
import { tradesOf } from "./analysis/trades";
import { choicesFor, whatIf } from "./analysis/what-if";
import { companyHistory } from "./indices/company-history";
import { membershipOn } from "./indices/membership";
import { committeePack } from "../papers/committee-pack";
import { cutFile, reviewFile } from "../papers/review-downloads";
import { summarise } from "./reviews/review-list";
import { cappingRows } from "./revision/capping-view";
import { changeRows, weightRows } from "./revision/changes-view";
import { companyView } from "./revision/company-view";
import { countriesView } from "./revision/countries-view";
import { sizeMoves } from "./revision/curve-view";
import { exposures } from "./revision/exposure-view";
import { funnel } from "./revision/funnel-view";
import { rankingRows } from "./revision/ranking-view";
import { countryStatus, isHeld } from "./revision/status";
import { cutRows } from "./revision/sub-index-view";

/** `VIEW_RUNS=200` looks further than there is time for in every run, and from a fresh seed. */
const RUNS = process.env.VIEW_RUNS ? { numRuns: Number(process.env.VIEW_RUNS) } : { numRuns: 2, seed: 12 };
const COLUMN = { price: "price", shares: "shares", freeFloat: "free_float", icb: "icb" };

const rowsOf = (bytes) => Papa.parse(bytes.toString(), { header: true, skipEmptyLines: true }).data;
const sorted = (values) => [...new Set(values)].sort();
const pluck = (rows, key) => sorted(rows.map((row) => row[key]));
const sumBy = (rows, keyOf, valueOf = ({ weight }) => weight) => {
  const sums = {};
  for (const row of rows) sums[keyOf(row)] = (sums[keyOf(row)] ?? 0) + Number(valueOf(row));
  return sums;
};
const near = (figures, places = 9) =>
  Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, expect.closeTo(value, places)]));
const figures = (rows, key, value) =>
  Object.fromEntries(
    rows.filter((row) => Number(row[value]) > 0).map((row) => [row[key], Number(row[value])]),
  );

async function attempt(team, step) {
  const { result, rulebook, manifest } = await team.review();
  if (step.override) {
    const outcome = result.companies.find(({ company }) => company === step.override);
    return team.override(step.override, overrideFor(outcome), "manager", rulebook.cites.determination);
  }
  if (step.power) return team.rule(step);
  const decisionId = manifest.decisions[step.withdraw]?.id ?? "none";
  return team.act("manager", "withdraw-decision", { decisionId, reason: REASON });
}

/** Takes a market through its decisions to release, and gathers what the views must then agree with. */
async function release(indexId, tables, steps) {
  const team = await committee();
  await team.open(tables, { indexId });
  for (const step of steps)
    await attempt(team, step).catch((error) => {
      if (!(error instanceof Refusal)) throw error;
    });
  const review = await team.release();
  const context = team.context("auditor");
  const download = async (name) => (await reviewFile(context, review.id, name)).bytes;
  const file = rowsOf(await download("constituents.csv"));

  // The same review, had the files been right in the first place.
  const { overrides, rulings } = departuresIn(review.manifest.decisions);
  const mended = structuredClone(tables);
  for (const { line, field, value } of rulings.filter(({ power }) => power === "correct-data"))
    mended[field === "cappingPrice" ? "cappingPrices" : "securities"].find(({ id }) => id === line)[
      COLUMN[field] ?? "price"
    ] = value;
  const twin = runRules({
    index: indexId,
    ...mended,
    overrides,
    rulings: rulings.filter(({ power }) => power !== "correct-data"),
  });

  const companyOf = new Map(tables.securities.map(({ id, company }) => [id, company]));
  const before = sorted(tables.members.map(({ id }) => companyOf.get(id)));
  const after = pluck(file, "company");
  expect(after.length).toBeGreaterThanOrEqual(20);
  return {
    ...{ review, context, download, file, tables, mended, twin, before, after },
    workspace: team.workspace,
    ruled: runRules({ index: indexId, ...tables }),
    overridden: pluck(overrides, "company"),
    decidedOn: sorted(
      review.manifest.decisions.flatMap(({ kind, company }) =>
        kind === "override" || kind === "ruling" ? (company ?? []) : [],
      ),
    ),
    added: after.filter((company) => !before.includes(company)),
    deleted: before.filter((company) => !after.includes(company)),
    weights: sumBy(file, ({ company }) => company),
  };
}

const placeIn = (lines, company) =>
  sorted(
    lines.filter((line) => line.company === company).map(({ id, segment }) => `${id} ${segment ?? ""}`),
  ).join();

/** Each takes a release, and compares one page, paper or export with its constituent file. */
const VIEWS = {
  "the constituent file"({ file, mended, twin }) {
    expect(figures(file, "id", "weight")).toEqual(near(figures(twin.lines, "id", "weight")));
    for (const { id, price, shares, icb } of file) {
      const given = mended.securities.find((line) => line.id === id);
      const priced = mended.cappingPrices?.find((line) => line.id === id) ?? given;
      expect([Number(price), Number(shares), icb]).toEqual([
        Number(priced.price),
        Number(given.shares),
        given.icb,
      ]);
    }
  },

  Changes({ review, file, tables, ruled, added, deleted, overridden, after }) {
    const rows = changeRows(review);
    const named = (status) =>
      pluck(
        rows.filter((row) => row.status === status),
        "company",
      );
    expect([named("enters"), named("leaves")]).toEqual([added, deleted]);
    const members = tables.members.map((member) => ({ ...member, company: member.id.slice(0, 4) }));
    const differing = (lines) =>
      pluck(tables.securities, "company").filter(
        (company) => placeIn(file, company) !== placeIn(lines, company),
      );
    expect(pluck(rows, "company")).toEqual(
      sorted([...differing(members), ...differing(ruled.lines), ...overridden]),
    );
    expect(
      pluck(
        rows.filter(({ departs }) => departs),
        "company",
      ),
    ).toEqual(differing(ruled.lines));
    for (const { company, rulesOnly } of rows)
      expect(isHeld(rulesOnly.status)).toBe(ruled.members.includes(company));
    expect(summarise(review)).toMatchObject({
      additions: added.length,
      deletions: deleted.length,
      companies: after.length,
      lines: file.length,
    });
  },

  Ranking({ review, twin, after, file }) {
    const rows = rankingRows(review);
    expect(
      pluck(
        rows.filter(({ status }) => isHeld(status)),
        "company",
      ),
    ).toEqual(after);
    for (const { company, rank, fullCap } of rows)
      expect([rank, fullCap]).toEqual([
        twin.company(company).rank,
        Math.round(Number(twin.company(company).fullCap)),
      ]);
    const { tiers, count } = sizeMoves(review, undefined);
    expect(
      sumBy(
        tiers.flatMap((from) => tiers.map((to) => ({ from, to }))),
        ({ to }) => to === "out",
        ({ from, to }) => count(from, to),
      ).false,
    ).toBe(pluck(file, "company").length);
  },

  Countries({ review, twin, ruled, file, overridden }) {
    const { rows, knockOn } = countriesView(review);
    expect(rows.length).toBe(twin.countries?.length ?? 0);
    for (const row of rows) {
      const [{ weight, eligible, wasEligible }, byRules] = [twin, ruled].map(({ countries }) =>
        countries.find(({ country }) => country === row.country),
      );
      expect(row).toMatchObject({ weight, eligible, wasEligible });
      expect(row.rulesOnly?.status ?? countryStatus(row)).toBe(countryStatus(byRules));
      // Whoever the file holds against the screen is named in its country's row.
      const held = pluck(
        file.filter(({ country }) => country === row.country),
        "company",
      );
      if (!eligible)
        expect(
          pluck(
            row.moves.filter(({ effect }) => effect === "kept-in" || effect === "enters"),
            "company",
          ),
        ).toEqual(held);
    }
    for (const move of rows.length > 0 ? [...rows.flatMap(({ moves }) => moves), ...knockOn] : [])
      expect([move.effect === "kept-in" || move.effect === "enters", move.overridden]).toEqual([
        file.some(({ company }) => company === move.company),
        overridden.includes(move.company),
      ]);
  },

  Screens({ review, file, tables }) {
    const { total, steps } = funnel(review);
    expect([total, steps.at(-1).left]).toEqual([tables.securities.length, file.length]);
  },

  Weights({ review, file, weights, ruled }) {
    const rows = weightRows(review);
    expect(figures(rows, "company", "after")).toEqual(near(weights));
    expect(figures(rows, "company", "rulesOnly")).toEqual(near(sumBy(ruled.lines, ({ company }) => company)));
    const { countries, sectors, level } = exposures(review);
    expect(figures(countries, "name", "after")).toEqual(
      near(sumBy(file, ({ country }) => countryName(country))),
    );
    expect(figures(sectors, "name", "after")).toEqual(
      near(sumBy(file, ({ icb }) => icbName(icbAt(icb, level)))),
    );
  },

  Capping({ review: { result }, file, weights }) {
    if (!result.capping) return expect(pluck(file, "capping_factor")).toEqual(["1"]);
    const rows = cappingRows(result, result.capping);
    expect(figures(rows, "company", "capped")).toEqual(near(weights));
    expect(figures(rows, "company", "factor")).toEqual(near(figures(file, "company", "capping_factor")));
  },

  async "Sub-indices"({ review, context, file }) {
    const { country } = file[0];
    const own = file.filter((row) => row.country === country);
    const whole = sumBy(own, () => "all").all;
    const expected = near(
      sumBy(
        own,
        ({ id }) => id,
        ({ weight }) => weight / whole,
      ),
    );
    expect(figures(cutRows(review, { country: [country] }), "id", "weight")).toEqual(expected);
    expect(figures(rowsOf((await cutFile(context, review.id, { country })).bytes), "id", "weight")).toEqual(
      expected,
    );
  },

  async "a company's sheet and page"({ workspace, context, review, mended, weights, decidedOn }) {
    for (const company of decidedOn) {
      const { outcome, lines } = await companyView(workspace, review, company);
      expect(Number(outcome.weight)).toBeCloseTo(weights[company] ?? 0, 9);
      for (const { line, figures: shown } of lines) {
        const [given, quote] = [mended.securities, mended.cappingPrices].map((rows) =>
          rows?.find(({ id }) => id === line),
        );
        expect([shown.price.value, shown.shares.value, shown.cappingPrice?.value].map(Number)).toEqual(
          [given.price, given.shares, quote?.price].map(Number),
        );
      }
      const history = await companyHistory(context, company);
      expect(history.places.map(({ why }) => why.text)).toEqual([
        rankingRows(review).find((row) => row.company === company).why,
      ]);
    }
  },

  async "What if and the close calls"({ workspace, context, review, mended, weights, after, decidedOn }) {
    const lines = mended.securities.filter(
      ({ company }) => decidedOn.includes(company) && company.slice(1) % 9 !== 0,
    );
    // A move and its reverse leave the decided result.
    const terms = lines.slice(0, 5).flatMap(({ id }) => [`price:100:${id}`, `price:-50:${id}`]);
    const { effect, supposed } = await whatIf(workspace, review, parseSuppositions(terms));
    expect(effect.moves).toEqual([]);
    for (const { company, from, to } of effect.weights)
      expect([Number(from), Number(to)]).toEqual([expect.closeTo(weights[company], 9), Number(from)]);
    expect(supposed.map(({ correction }) => Number(correction.supposed.price))).toEqual(
      lines.slice(0, 5).flatMap(({ price }) => [price * 2, price / 2]),
    );

    const { companies } = await closeCallsOf(context, review.id);
    for (const { company, from } of companies) expect(from.isMember).toBe(after.includes(company));
    for (const { company, move } of companies.slice(0, 1)) {
      const tipped = await whatIf(workspace, review, parseSuppositions(`price:${move / 100}:${company}`));
      expect(pluck(tipped.effect.moves, "company")).toContain(company);
    }
  },

  async Trades({ workspace, review, file, tables }) {
    const { trades } = await tradesOf(workspace, review, 1000);
    const [held, was] = [pluck(file, "id"), pluck(tables.members, "id")];
    const traded = (sign) =>
      pluck(
        trades.filter(({ shares }) => Math.sign(shares) === sign),
        "id",
      );
    expect(traded(1)).toEqual(expect.arrayContaining(held.filter((id) => !was.includes(id))));
    expect(traded(-1)).toEqual(expect.arrayContaining(was.filter((id) => !held.includes(id))));
    expect(held).toEqual(expect.arrayContaining(traded(1)));
  },

  "the committee pack"({ review, twin, weights, added, deleted }) {
    const { blocks } = committeePack({
      ...review,
      status: "FINAL",
      madeUp: true,
      publication: review.publications[0],
      dated: review.releasedAt,
    });
    const idIn = ([cell]) => /\((\w+)\)$/.exec(cell)[1];
    const under = (heading) => {
      const at = blocks.findIndex(({ text }) => text?.startsWith(heading));
      return at < 0 ? [] : blocks.slice(at).find(({ rows }) => rows).rows;
    };
    expect([sorted(under("Additions: ").map(idIn)), sorted(under("Deletions: ").map(idIn))]).toEqual([
      added,
      deleted,
    ]);
    expect(
      blocks
        .find(({ stats }) => stats)
        .stats.slice(0, 2)
        .map(({ value }) => Number(value)),
    ).toEqual([added.length, deleted.length]);
    const printed = (text) => parseFloat(text) / 100;
    expect(Object.fromEntries(under("Weights").map((row) => [idIn(row), printed(row[4])]))).toEqual(
      near(weights, 3.99),
    );
    expect(
      Object.fromEntries(under("Country screen").map(({ label, figure }) => [label, printed(figure)])),
    ).toEqual(
      near(
        sumBy(twin.countries ?? [], ({ country }) => countryName(country)),
        3.99,
      ),
    );
    for (const { label, figure } of under("Capping"))
      expect(printed(figure.split(" to ")[1])).toBeCloseTo(weights[label.slice(5, 9)], 3.99);
    expect(under("Reserve list").map((row) => idIn(row.slice(1)))).toEqual(twin.reserve ?? []);
  },

  async "the other files"({ download, file, tables, twin, review }) {
    const weights = near(figures(file, "id", "weight"));
    const [held, was] = [pluck(file, "id"), pluck(tables.members, "id")];
    const moves = [held.filter((id) => !was.includes(id)), was.filter((id) => !held.includes(id))];
    const changes = rowsOf(await download("changes.csv"));
    expect(
      ["addition", "deletion"].map((kind) =>
        pluck(
          changes.filter(({ change }) => change === kind),
          "id",
        ),
      ),
    ).toEqual(moves);
    for (const { id, weight } of changes)
      expect(weight).toBe(file.find((row) => row.id === id)?.weight ?? "0");

    const tabs = await readExcelFile(Buffer.from(await download("workbook.xlsx")));
    const tab = (name) => {
      const [header, ...rows] = tabs.find(({ sheet }) => sheet === name).data;
      return rows.map((row) => Object.fromEntries(header.map((column, place) => [column, row[place]])));
    };
    expect([pluck(tab("Inclusions"), "id"), pluck(tab("Exclusions"), "id")]).toEqual(moves);
    expect(figures(tab("Weights"), "id", "weight")).toEqual(weights);

    const styled = rowsOf(
      (await download("ftse-style.csv")).toString().split("\r\n").slice(3, -2).join("\n"),
    );
    expect(
      sumBy(
        styled,
        ({ Code }) => Code,
        (row) => row["Weight (%)"] / 100,
      ),
    ).toEqual(weights);
    if (!review.rulebook.selection.reserve) return;
    expect(rowsOf(await download("reserve.csv")).map(({ company }) => company)).toEqual(twin.reserve);
    expect(pluck(rowsOf(await download("asia-top-constituents.csv")), "id")).toEqual(held);
  },

  async "the API and the index's page"({ workspace, context, review, file, weights, added, deleted }) {
    const ask = ({ answer }) => answer(context, new Request("http://localhost/"), { reviewId: review.id });
    const byLine = near(figures(file, "id", "weight"));
    expect(figures((await ask(getConstituents)).constituents, "id", "weight")).toEqual(byLine);
    expect(figures((await ask(getRanking)).companies, "company", "weight")).toEqual(near(weights));
    const { changes } = await ask(getChanges);
    expect(
      ["addition", "deletion"].map((kind) =>
        pluck(
          changes.filter(({ change }) => change === kind),
          "company",
        ),
      ),
    ).toEqual([added, deleted]);
    const { lines } = await membershipOn(workspace, review.indexId, review.result.dates.effective);
    expect(figures(lines, "id", "weight")).toEqual(byLine);
  },
};

async function expectAgreement(released) {
  for (const [view, check] of Object.entries(VIEWS))
    try {
      await check(released);
    } catch (error) {
      error.message = `${view}: ${error.message}`;
      throw error;
    }
}

test.each(Object.keys(MARKETS))(
  "%s: after any overrides, corrections and rulings, every view agrees with the released file",
  async (indexId) => {
    const noise = fc.array(fc.integer({ min: -12, max: 12 }), { minLength: 7, maxLength: 7 });
    await fc.assert(
      fc.asyncProperty(
        noise,
        fc.array(attempts(indexId), { minLength: 3, maxLength: 8 }),
        async (moves, steps) => expectAgreement(await release(indexId, marketTables(indexId, moves), steps)),
      ),
      { ...RUNS, endOnFailure: true },
    );
  },
  3_600_000,
);

describe("a corrected price takes Indonesia out of CNBC Asia 100", () => {
  const correct = (line, value) => ({
    power: "correct-data",
    line,
    field: "price",
    value,
    source: "The exchange",
  });

  async function expectLeaving({ workspace, context, review }, line, [from, to], [price, risen]) {
    const indonesia = countriesView(review).rows.find(({ country }) => country === "ID");
    expect([(100 * indonesia.weight).toFixed(2), countryStatus(indonesia), indonesia.rulesOnly]).toEqual([
      to,
      "leaves",
      { weight: `${from}%`, status: "stays" },
    ]);
    const pack = (await pdfPages((await reviewFile(context, review.id, "committee-pack.pdf")).bytes)).join(
      " ",
    );
    expect(pack).toContain(`Indonesia ${to}% Leaves`);
    expect(pack).toContain(`Rules only, without the corrections: Indonesia at ${from}%, stays.`);

    const idle = ({ status, rulesOnly }) =>
      [status, rulesOnly.status].every((own) => own === "outside" || own === "ineligible");
    expect(changeRows(review).filter(idle)).toEqual([]);
    const { supposed } = await whatIf(workspace, review, parseSuppositions(`price:10:${line}`));
    expect(supposed[0].text).toContain(`from USD ${price} as corrected to ${risen}`);
    expect(supposed[0].correction.supposed.price).toBe(risen);
    expect(choicesFor(review).countries).toContain("ID");
  }

  test("in a made-up market", async () => {
    const tables = marketTables("cnbc-asia-100", [0]);
    const released = await release("cnbc-asia-100", tables, [correct("L028", "7")]);
    // The trial is the 100 largest: Malaysia's company enters it, and the smallest member gives way.
    const cap = (rank) => Math.round(90_000 / Math.sqrt(rank));
    const total = Array.from({ length: 100 }, (_, place) => cap(place + 1)).reduce((sum, one) => sum + one);
    const weights = [cap(28) / total, (0.7 * cap(28)) / (total - 0.3 * cap(28))];
    await expectLeaving(
      released,
      "L028",
      weights.map((weight) => (100 * weight).toFixed(2)),
      ["7", "7.7"],
    );
    await expectAgreement(released);
  });

  test("and an override then keeps its company against the screen", async () => {
    const tables = marketTables("cnbc-asia-100", [0]);
    const released = await release("cnbc-asia-100", tables, [correct("L028", "7"), { override: "L028" }]);
    expect(countriesView(released.review).rows.find(({ country }) => country === "ID")).toMatchObject({
      eligible: false,
      moves: [{ company: "L028", effect: "kept-in", overridden: true }],
    });
    await expectAgreement(released);
  });

  test.skipIf(!hasCases)(`in the market of September 2025, which ${NEEDS_CASES}`, async () => {
    const team = await committee();
    const read = (name) => rowsOf(readFileSync(path.join(CASES, "cnbc-2025", `${name}.csv`)));
    await team.open(
      { securities: read("securities"), members: read("members") },
      { indexId: "cnbc-asia-100", month: "2025-09" },
    );
    await team.rule(correct("BBCA.JK", "0.3"));
    const shown = {
      workspace: team.workspace,
      context: team.context("auditor"),
      review: await team.review(),
    };
    await expectLeaving(shown, "BBCA.JK", ["0.95", "0.70"], ["0.3", "0.33"]);
  });
});
