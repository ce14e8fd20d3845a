import { randomUUID } from "node:crypto";
import { gzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { previewImport } from "../../queries/imports/import-preview";
import { uploadedFile } from "../../papers/review-downloads";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { loadDaily } from "../../testing/daily-data";
import { csv, files, ids, ladder, range } from "../../testing/market";
import { file } from "../../testing/reading";
import { COMMANDS } from "../all-commands";
import { readField } from "../discretion/read-field";
import { areLarge } from "../imports/given-files";

const MARCH = { indexId: "korea-tech-20", month: "2026-03" };
const ISIN = "KR7005930003";

/** Releases March, then opens September with every price up a tenth, but for `changes`. */
async function september(changes, { count = 30, before = {}, fx = [], fxBefore = [] } = {}) {
  const team = await committee();
  await team.open({ ...STANDARD, securities: ladder(30, before), fx: fxBefore });
  await team.release();
  await team.open(
    { securities: ladder(count).map((line, rank) => ({ ...line, price: 1.1, ...changes[rank + 1] })), fx },
    { month: "2026-09" },
  );
  const checks = async () =>
    Object.fromEntries(
      ((await team.review()).result.checks ?? []).map(({ kind, suspects }) => [kind, suspects]),
    );
  return { ...team, checks };
}

test("each kind of doubt is found against the last release, and a recorded split is none", async () => {
  const team = await september({
    1: { price: 110 },
    2: { price: 0.2 },
    3: { price: 0.22, shares: 5 * 9997 },
    4: { shares: 14_000 },
    5: { free_float: 0.6 },
    6: { price: 1 },
    30: { price: 1 },
  });
  expect(await team.checks()).toEqual({
    "price-units": [
      expect.objectContaining({
        text: "Name C01 (C01): its price went from USD 1 to USD 110",
        material: true,
      }),
    ],
    split: [expect.objectContaining({ text: expect.stringMatching(/C02.*a 5-for-1 split/), material: true })],
    shares: [expect.objectContaining({ company: "C04" })],
    float: [expect.objectContaining({ company: "C05" })],
    "stale-price": [
      expect.objectContaining({ company: "C06", material: true }),
      expect.objectContaining({ company: "C30", material: false }),
    ],
  });
});

test("a doubt that affects the outcome blocks the vote until it is acknowledged or corrected", async () => {
  const team = await september({
    1: { price: 110 },
    4: { shares: 14_000 },
    30: { price: 1, market: "KONEX" },
  });
  expect((await team.checks())["stale-price"]).toMatchObject([{ material: false }]);
  await expect(team.act("manager", "submit-review")).rejects.toThrow("acknowledge 2 warnings");
  await team.rule({
    power: "correct-data",
    line: "C01",
    field: "price",
    value: "1.1",
    source: "The exchange",
  });
  const [{ subject, title }] = await team.items();
  expect(title).toBe("large moves in shares");
  await team.act("manager", "answer-finding", { subject, reason: REASON });
  await team.act("manager", "submit-review");
  expect((await team.review()).state).toBe("in-committee");
});

test("a member with a new ticker is matched by its ISIN, and is then neither added nor deleted", async () => {
  const team = await september({ 2: { id: "NEW", isin: ISIN } }, { before: { 2: { isin: ISIN } } });
  expect((await team.checks())["new-id"]).toMatchObject([{ renamed: { from: "C02", to: "NEW" } }]);
  await expect(team.rule({ power: "new-id", line: "NEW", was: "C03" })).rejects.toThrow(
    "not a member that is missing",
  );
  await team.rule({ power: "new-id", line: "NEW", was: "C02" });
  expect([await team.items(), await team.held()]).toEqual([[], [...ids([1, ...range(3, 20)]), "NEW"]]);
});

test("a short file, an inverted rate and an old rate are found", async () => {
  const currencies = { 1: { currency: "CHF" }, 2: { currency: "SGD" } };
  const rates = (chf, date) => [
    { currency: "CHF", per_usd: chf },
    { currency: "SGD", per_usd: 1.01, date },
  ];
  const team = await september(currencies, {
    count: 23,
    before: currencies,
    fxBefore: rates(0.9),
    fx: rates(1.12, "2026-06-01"),
  });
  expect(await team.checks()).toMatchObject({
    "short-file": [{ text: "securities.csv has 23 lines, and the last review's had 30" }],
    rates: [
      { text: expect.stringMatching(/^CHF.*the wrong way round/) },
      { text: expect.stringContaining("the last rate for SGD is of 1 Jun 2026") },
    ],
  });
});

test("a file of another day is doubted, unless the calendar shows a holiday, and a calendar's range is never passed", async () => {
  const team = await committee();
  const securities = csv("prices_20260303.csv", ladder(30));
  team.turnTo((await team.run("manager", "open-review", { ...MARCH, files: { securities } })).reviewId);
  const texts = async () =>
    (await team.review()).result.checks.flatMap(({ suspects }) => suspects.map(({ text }) => text));
  const withHolidays = async (dates) => {
    await team.run("manager", "load-calendar", { country: "KR", files: { file: file(`Holiday\n${dates}`) } });
    await team.act("manager", "load-files", { files: { securities } });
    return texts();
  };
  expect(await texts()).toEqual([
    "prices_20260303.csv is dated 3 Mar 2026 by its name or title, and the cut-off is 4 Mar 2026",
  ]);
  expect(await withHolidays("1 Jan 2026\n4 Mar 2026")).toEqual([
    "South Korea is shut on the cut-off, 4 Mar 2026; its last close before is 3 Mar 2026",
  ]);
  expect(await withHolidays("2025-01-01")).toEqual(
    expect.arrayContaining([
      expect.stringContaining("is dated 3 Mar"),
      expect.stringContaining("runs from 1 Jan 2025 to 31 Dec 2025, so it cannot say"),
    ]),
  );
});

test("volumes are checked against the calendar, and capping prices against the cut-off's", async () => {
  const team = await committee();
  await team.run("manager", "load-calendar", { country: "KR", files: { file: file("date\n2026-03-02") } });
  const volumes = ["2026-03-02", "2026-03-04"].map((date) => ({ id: "C01", date, volume: 1 }));
  const { result } = await team.open({
    ...STANDARD,
    volumes,
    cappingPrices: ladder(30).map(({ id }) => ({ id, price: id === "C02" ? 0.5 : 1 })),
  });
  expect(result.checks.flatMap(({ suspects }) => suspects.map(({ text }) => text))).toEqual([
    expect.stringMatching(/C02.*capping price is 0.5 against 1/),
    "The volumes of South Korea have no row for 1 trading day, the first being 3 Mar 2026",
    "The volumes of South Korea have rows for 1 closed day, the first being 2 Mar 2026",
  ]);
});

test("joined files are kept as they came, and their mapping is offered for the next with the same headers", async () => {
  const team = await committee();
  const [prices, codes] = [
    file("Ref,name,Px,shares\nA,A,2,5", "prices.csv"),
    file("id,icb\nA,10102010", "codes.csv"),
  ];
  const mapping = { map: { id: "Ref", price: "Px" }, set: { country: "KR", currency: "USD" } };
  const preview = () =>
    previewImport(team.context("manager"), { files: { securities: file("Ref,name,Px,shares\nB,B,3,5") } });
  expect((await preview()).problems).toHaveLength(4);

  const { reviewId } = await team.run("manager", "open-review", {
    ...MARCH,
    files: { securities: prices, "securities.2": codes },
    mappings: { securities: mapping },
  });
  const kept = unzipSync((await uploadedFile(team.context("manager"), reviewId, "securities")).bytes);
  expect(Object.entries(kept).map(([name, bytes]) => [name, Buffer.from(bytes)])).toEqual([
    ["1 prices.csv", prices.bytes],
    ["2 codes.csv", codes.bytes],
  ]);
  expect(await preview()).toMatchObject({
    problems: [],
    files: [{ remembered: mapping }],
    sample: { rows: [["B", "B", "KR", "USD", "3", "5"]] },
  });
});

test("a member named by a ticker that is in two countries stops the review", async () => {
  const securities = ladder(30, { 1: { id: "SAN" }, 2: { id: "SAN", market: "Main Board", country: "JP" } });
  await expect((await committee()).open({ securities, members: ["SAN"] })).rejects.toMatchObject({
    problems: [{ file: "members.csv", row: 2, message: expect.stringContaining("give it its country") }],
  });
});

test("an import that was cancelled leaves nothing behind", async () => {
  const { context, db } = await committee();
  const cancelled = { ...context("manager"), signal: AbortSignal.abort() };
  await expect(
    COMMANDS["open-review"].run(cancelled, { ...MARCH, files: files(STANDARD) }, randomUUID()),
  ).rejects.toThrow("cancelled");
  expect(
    await Promise.all([db.review, db.blob, db.ledgerEntry, db.checkpoint].map((table) => table.count())),
  ).toEqual([0, 0, 0, 0]);
});

test("a member named by a vendor's ticker for its line stops the review", async () => {
  const securities = ladder(30, { 1: { id: "005930" } });
  await expect((await committee()).open({ securities, members: ["005930 KS Equity"] })).rejects.toMatchObject(
    {
      problems: [{ file: "members.csv", row: 2, message: expect.stringContaining("has this id as 005930") }],
    },
  );
});

test("a line whose market names no board stays eligible, and the rule about boards is not tested", async () => {
  const team = await committee();
  await team.open({ securities: ladder(30, { 1: { market: "KRX" }, 2: { market: "KONEX" } }) });
  const { lines, notTested } = (await team.review()).result;
  expect([lines.filter(({ id }) => id < "C03").map(({ id }) => id), notTested]).toEqual([
    ["C01"],
    expect.arrayContaining([{ clause: "4.1", needs: "board" }]),
  ]);
});

test("a capping price, a close or a dividend in another currency than its line's is refused by name", async () => {
  const team = await committee();
  const refusal = (cause) => ({ problems: [{ row: 2, message: expect.stringContaining(cause) }] });
  await team.open(STANDARD);
  const cappingPrices = ladder(30).map(({ id }) => ({
    id,
    price: 1,
    currency: id === "C01" ? "EUR" : "USD",
  }));
  await expect(team.load({ cappingPrices })).rejects.toMatchObject(refusal("C01 is priced in USD"));
  await team.release();
  team.setDay("2026-03-27");
  const day = { id: "C01", date: "2026-03-23", currency: "EUR" };
  for (const given of [{ prices: [{ ...day, price: 1 }] }, { dividends: [{ ...day, amount: 0.1 }] }])
    await expect(loadDaily(team.context("manager"), given)).rejects.toMatchObject(
      refusal("is in EUR, but C01 is priced in USD"),
    );
});

test("a small file that unpacks to a large one is read on a thread", () => {
  const packed = (length) => [{ bytes: gzipSync("a".repeat(length)) }];
  expect([areLarge(packed(1000)), areLarge(packed(1_000_000))]).toEqual([false, true]);
});

test("a figure may be typed as the pages print it, but not with a decimal comma", () => {
  expect(readField("shares", "250,000")).toBe("250000");
  expect(() => readField("price", "12,5")).toThrow("write it with a decimal point");
});
