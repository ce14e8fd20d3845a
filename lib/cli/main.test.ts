import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { ROOT } from "../setup/step.js";
import { scratchFolder } from "../testing/databases";
import { files, ids, ladder, range } from "../testing/market";
import { CASES, hasCases, NEEDS_CASES } from "../testing/shared-folder";

function groundwork(args, cwd) {
  const words = typeof args === "string" ? args.split(" ") : args;
  const run = spawnSync(process.execPath, [path.join(ROOT, "lib/cli/groundwork.js"), ...words], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  expect(run.stderr).not.toMatch(/^\s+at /m);
  return run;
}

function folderWith(tables) {
  const folder = scratchFolder();
  for (const { name, bytes } of Object.values(files(tables))) writeFileSync(path.join(folder, name), bytes);
  return folder;
}

const REVIEW = "review korea-tech-20 --review 2026-03 --securities securities.csv --members members.csv";
const members = ids([...range(1, 13), ...range(15, 20), 25]);

test("review --json has the published shape", () => {
  const output = JSON.parse(
    groundwork(`${REVIEW} --json`, folderWith({ securities: ladder(30), members })).stdout,
  );
  expect(output).toMatchObject({
    index: "korea-tech-20",
    review: "2026-03",
    countries: [],
    reserve: [],
    notTested: [],
  });
  expect(output.companies[13]).toMatchObject({
    company: "C14",
    rank: 14,
    wasMember: false,
    isMember: true,
    clause: "5.2.2",
    segment: null,
  });
  expect(output.lines[0]).toMatchObject({
    id: "C01",
    company: "C01",
    investability: 1,
    cappingFactor: 1,
    weight: expect.closeTo(9999 / 199_790, 15),
  });
});

test("review prints tables for people", () => {
  const { stdout } = groundwork(REVIEW, folderWith({ securities: ladder(30), members }));
  expect(stdout).toMatch(/Addition +C14 +Name C14 +Ranked 14th; entry is at 15th or above, rule 5\.2\.2/);
  expect(stdout).toContain("Weights are indicative");
});

test.each([
  [
    { securities: ladder(30, { 2: { price: "" } }), members },
    "securities.csv, row 3, column price: Name C02 (C02) has no price",
  ],
  [
    { securities: ladder(30, { 2: { currency: "KRW" } }), members },
    'securities.csv, row 3, column currency, value "KRW"',
  ],
  [
    { securities: ladder(30, { 2: { price: "abc" } }), members },
    'securities.csv, row 3, column price, value "abc": is not a number',
  ],
  [
    { securities: ladder(30, { 2: { id: "000660" } }), members: ["660"] },
    'members.csv, row 2, column id, value "660": securities.csv has this id as 000660',
  ],
  [{ members }, "securities.csv: there is no such file"],
])("a review that cannot run exits 1 and names the place (%#)", (tables, message) => {
  expect(groundwork(`${REVIEW} --json`, folderWith(tables))).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("levels --json gives each day's three levels and its divisor", () => {
  const { stdout, status } = groundwork(
    "levels --holdings holdings.csv --prices prices.csv --actions actions.csv --dividends dividends.csv --base 100 --json",
    folderWith({
      holdings: [{ id: "A", currency: "USD", shares: 10 }],
      prices: [
        { id: "A", date: "2026-03-03", price: 4 },
        { id: "A", date: "2026-03-02", price: 10 },
      ],
      actions: [{ id: "A", ex_date: "2026-03-03", type: "split", ratio: 2 }],
      dividends: [{ id: "A", ex_date: "2026-03-03", amount: 1, withholding: 1 }],
    }),
  );
  expect([status, JSON.parse(stdout).days]).toMatchObject([
    0,
    [
      { date: "2026-03-02", level: 100, divisor: 1 },
      { date: "2026-03-03", level: 80, totalReturn: 100, netReturn: 80, divisor: 1 },
    ],
  ]);
});

test("calendar --json prints the dates", () => {
  expect(JSON.parse(groundwork("calendar southbound-tech-20 --review 2026-03 --json").stdout)).toEqual({
    cutOff: "2026-03-04",
    capping: "2026-03-13",
    lastClose: "2026-03-20",
    effective: "2026-03-23",
  });
});

test("read --json prints rows and problems even when it exits 1", () => {
  const folder = folderWith({
    prices: [
      { Code: "007", Close: 1.5 },
      { Code: "008", Close: "x" },
    ],
  });
  const run = groundwork(
    "read prices prices.csv --map id=Code --map price=Close --set date=2026-03-13 --json",
    folder,
  );
  expect(run.status).toBe(1);
  expect(JSON.parse(run.stdout)).toMatchObject({
    rows: [{ id: "007", price: 1.5, date: "2026-03-13" }],
    problems: [{ file: "prices.csv", row: 3, column: "price", value: "x" }],
  });
});

test.each([
  "frobnicate",
  "review korea-tech-20 --review 2026-03",
  "calendar korea-tech-20 --review March",
  "calendar no-such-index --review 2026-03",
  "read nonsense f.csv",
  "read prices f.csv --map cost=Close",
  `${REVIEW} --members again.csv`,
  "serve --demo --host 0.0.0.0",
  "serve --demo --no-worker",
])("wrong usage exits 2: %s", (args) => {
  expect(groundwork(args)).toMatchObject({ status: 2, stdout: "" });
});

describe.skipIf(!hasCases)(`reviews of real markets (${NEEDS_CASES})`, () => {
  const cases = (hasCases ? readdirSync(CASES).filter((name) => !name.includes(".")) : []).map((name) => [
    name,
    JSON.parse(readFileSync(path.join(CASES, name, "case.json"), "utf8")),
  ]);

  test.each(cases)("%s gives the expected members, ranks and weights", (name, expected) => {
    const { companies } = JSON.parse(
      groundwork(["review", ...expected.args, "--json"], path.join(CASES, name)).stdout,
    );
    const held = companies.filter(({ isMember }) => isMember);
    expect(Object.fromEntries(held.map(({ company, segment }) => [company, segment]))).toEqual(
      expected.members,
    );
    for (const { company, rank, weight } of held) {
      if (expected.ranks?.[company]) expect(rank).toBe(expected.ranks[company]);
      if (expected.weights?.[company])
        expect(Math.abs(weight - expected.weights[company])).toBeLessThanOrEqual(expected.tolerance ?? 1e-9);
    }
  });
});

test("review reads gzipped volumes as it does plain ones, and names a file that is cut short", () => {
  const securities = ladder(3).map((line) => ({ ...line, country: "SG", market: "Mainboard" }));
  const volumes = range(1, 365).map((day) => ({
    id: "C01",
    date: new Date(Date.UTC(2025, 0, day)).toISOString().slice(0, 10),
    volume: 900_000,
  }));
  const folder = folderWith({ securities, volumes });
  const packed = gzipSync(readFileSync(path.join(folder, "volumes.csv")));
  writeFileSync(path.join(folder, "whole.gz"), packed);
  writeFileSync(path.join(folder, "short.gz"), packed.subarray(0, -12));
  const review = (file) =>
    groundwork(
      `review asean-all-share --review 2026-03 --securities securities.csv --json --volumes ${file}`,
      folder,
    );

  const plain = review("volumes.csv");
  expect(JSON.parse(plain.stdout).lines.map(({ id }) => id)).toEqual(["C01"]);
  expect(review("whole.gz").stdout).toBe(plain.stdout);
  expect(review("short.gz").stderr).toContain("short.gz: the gzip data is damaged or cut short");
});

test("a month outside 1900 to 2200 is refused by name", () => {
  const { status, stderr } = groundwork("calendar korea-tech-20 --review 2201-03");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/2201-03.*outside the years 1900 to 2200/)]);
});

describe("history", () => {
  const HISTORY = "history korea-tech-20 --from 2026-03 --to 2026-03-27 --securities securities.csv";
  const split = { type: "split", id: "C01", announced_on: "2026-03-23", date: "2026-03-25", ratio: 4 };
  const prices = ["2026-03-23", "2026-03-25", "2026-03-27"].flatMap((date, step) =>
    ids(range(1, 20)).map((id) => ({ id, date, price: id === "C01" ? [1, 0.25, 0.3][step] : 1 })),
  );
  const run = (more, tables) =>
    groundwork(`${HISTORY} ${more}`.trim(), folderWith({ securities: ladder(30), ...tables }));

  test("gives the steps, the holdings and the levels, as JSON and for people", () => {
    const given = ["--events events.csv --prices prices.csv --on 2026-03-24", { events: [split], prices }];
    const [{ steps, holdings, days }] = JSON.parse(run(`${given[0]} --json`, given[1]).stdout).indices;
    expect(steps.map(({ effective, cause, changes }) => [effective, cause, changes.length])).toEqual([
      ["2026-03-23", "review", 20],
      ["2026-03-25", "split", 1],
    ]);
    expect(Object.values(holdings).map(([largest]) => largest.shares)).toEqual([9999, 39_996]);
    // C01 is 9,999 of 199,790, and rises by a fifth.
    expect(days.map(({ level }) => level)).toEqual([
      1000,
      1000,
      expect.closeTo(1000 + (200 * 9999) / 199_790, 9),
    ]);
    expect(run(...given).stdout).toContain("Split: Name C01");
  });

  test("warns of an event about no known line", () => {
    const { status, stderr } = run("--events events.csv", { events: [{ ...split, id: "TYPO" }] });
    expect([status, stderr]).toEqual([0, expect.stringMatching(/TYPO.* changes nothing/)]);
  });

  test("warns where an event is treated without a line that nothing describes", () => {
    const { stderr } = run("--events events.csv", {
      events: [{ ...split, type: "conversion", other_id: "NEW" }],
    });
    expect(stderr).toContain("NEW cannot take the place");
  });

  test.each([
    ["--on 2026-04-01", {}, 2, "--on 2026-04-01 is after --to"],
    ["--to 2026-03-02", {}, 2, "before the March 2026 review takes effect"],
    ["", { securities: ladder(30).map((row) => ({ ...row, date: "2026-03-20" })) }, 1, "no row is dated by"],
    ["--events events.csv", { events: [{ ...split, ratio: "" }] }, 1, "events.csv, row 2"],
    ["--prices prices.csv", { prices: [...prices, { ...prices[0], price: 2 }] }, 1, "prices.csv, row 62"],
  ])("refuses %s by name", (more, tables, status, message) => {
    expect(run(more, tables)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });
});
