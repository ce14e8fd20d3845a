import { expect, test } from "vitest";
import { verifyPack } from "../../evidence/verify-pack";
import { tradesOf } from "../../queries/analysis/trades";
import { inputRows } from "../../queries/reviews/inputs-view";
import { evidencePack, uploadedFile } from "../../papers/review-downloads";
import { companyView } from "../../queries/revision/company-view";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { line, trades } from "../../testing/lines";
import { files, id, ladder, range } from "../../testing/market";
import { correctionReach } from "../../wording/explain-ruling";

const correction = (line, field, value) => ({
  power: "correct-data",
  line,
  field,
  value,
  source: "The exchange's filing",
});

test("each field's correction takes effect, and keeps the original, the source and the reason", async () => {
  const { open, rule, review, context, log } = await committee();
  const { id } = await open();
  const corrections = [
    ["C21", "price", "2", "1"],
    ["C02", "shares", "12000", "9998"],
    ["C03", "freeFloat", "0.5", "1"],
    ["C04", "icb", "30101010", "10102010"],
    ["C05", "trbc", "5720103013", null],
  ];
  for (const [line, field, value] of corrections) await rule(correction(line, field, value));

  const { manifest, result, rulesOnly } = await review();
  expect(manifest.decisions).toMatchObject(
    corrections.map(([line, field, value, original]) => ({
      reason: REASON,
      ruling: { ...correction(line, field, value), original },
    })),
  );
  const company = (from, wanted) => from.companies.find((outcome) => outcome.company === wanted);
  const line = (wanted) => result.lines.find((held) => held.id === wanted);
  expect([
    company(result, "C21").rank,
    company(rulesOnly, "C21").rank,
    line("C02").shares,
    line("C03").investability,
    line("C04"),
  ]).toEqual([1, 21, "12000", "0.5", undefined]);
  expect((await log({ company: "C02" }))[0].summary).toMatch(/of Name C02 from 9,998 to 12,000$/);
  expect((await uploadedFile(context("auditor"), id, "securities")).bytes).toEqual(
    files(STANDARD).securities.bytes,
  );
});

test("a correction is read as a cell of the file is, needs a source, and is made once", async () => {
  const { open, rule } = await committee();
  await open();
  for (const [field, value] of [
    ["price", "-1"],
    ["price", ""],
    ["freeFloat", "1.5"],
    ["icb", "gadgets"],
  ])
    await expect(rule(correction("C01", field, value)), `${field} ${value}`).rejects.toMatchObject({
      kind: "invalid",
    });
  await expect(rule(correction("C01", "price", "1.00"))).rejects.toThrow("the value that the file has");
  await expect(rule({ ...correction("C01", "price", "2"), source: " " })).rejects.toThrow("Say where");
  await rule(correction("C01", "price", "2"));
  await expect(rule(correction("C01", "price", "3"))).rejects.toThrow("already been corrected");
});

test("a correction lapses with its securities file, but not with other files", async () => {
  const { open, rule, load, review, log } = await committee();
  const shares = async () => (await review()).result.lines.find(({ id }) => id === "C01").shares;
  await open();
  await rule(correction("C01", "shares", "11000"));
  await load({ cappingPrices: STANDARD.cappingPrices.slice(0, 29), securities: STANDARD.securities });
  expect(await shares()).toBe("11000");
  await load({ securities: ladder(30, { 1: { shares: 10_500 } }) });
  expect([await shares(), (await review()).manifest.decisions]).toEqual(["10500", []]);
  expect(await log({ action: "lapse-decision" })).toMatchObject([
    { company: "C01", summary: expect.stringContaining("A correction lapsed with its file") },
  ]);
});

test("a correction is a departure from the rules only if it changes who is in the index", async () => {
  const { open, rule, review } = await committee();
  await open();
  await rule(correction("C01", "shares", "11000"));
  expect((await review()).tally.rule).toBe("ordinary");
  await rule(correction("C30", "shares", "11000"));
  expect((await review()).tally.rule).toBe("departure");
});

const faultsOf = async ({ context, review }) =>
  (await verifyPack("pack.zip", (await evidencePack(context("auditor"), (await review()).id)).bytes)).faults;
const idsOf = async ({ review }) => (await review()).manifest.decisions.map(({ id }) => id);
const heldLine = async ({ review }, wanted) => (await review()).result.lines.find(({ id }) => id === wanted);

test("a correction can take the place of another, on request", async () => {
  const c = await committee();
  await c.open();
  await c.rule(correction("C01", "shares", "11000"));
  const again = (value) => ({ ...correction("C01", "shares", value), replace: true });
  await expect(c.rule(again("11000"))).rejects.toThrow("corrected to that value already");
  await expect(c.rule(again("9999"))).rejects.toThrow("withdraw the correction");
  await c.rule(again("12000"));

  const { decisions } = (await c.review()).manifest;
  expect(decisions.map(({ ruling }) => ruling)).toEqual([
    { ...correction("C01", "shares", "12000"), original: "9999", clause: expect.any(String) },
  ]);
  expect((await heldLine(c, "C01")).shares).toBe("12000");
  expect((await c.log({ company: "C01" })).map(({ action }) => action)).toEqual([
    "make-ruling",
    "withdraw-decision",
    "make-ruling",
  ]);
});

test("a new securities file keeps the corrections that are named, and says which lapsed", async () => {
  const c = await committee();
  await c.open();
  for (const line of ["C01", "C02", "C03", "C30"]) await c.rule(correction(line, "shares", "9000"));
  const [kept, dropped, mended, gone] = await idsOf(c);
  const securities = ladder(29, { 1: { shares: 10_500 }, 3: { shares: 9000 } });
  const load = (keep) => c.act("manager", "load-files", { files: files({ securities }), keep });

  await expect(load([gone])).rejects.toThrow("does not list Name C30 (C30)");
  await expect(load(["no-such-id"])).rejects.toThrow("not a correction that is in force");
  const { lapsedCorrections } = await load([kept, mended]);

  expect(lapsedCorrections.map(({ id }) => id)).toEqual([dropped, mended, gone]);
  const { manifest, result } = await c.review();
  expect(manifest.decisions).toMatchObject([
    {
      id: kept,
      reason: REASON,
      title: expect.stringMatching(/from 10,500 to 9,000$/),
      ruling: { original: "10500" },
    },
  ]);
  const shares = (wanted) => result.companies.find(({ company }) => company === wanted).lines[0].shares;
  expect(["C01", "C02", "C03"].map(shares)).toEqual(["9000", "9998", "9000"]);
  expect(await c.log({ action: "keep-correction" })).toMatchObject([
    { company: "C01", before: "securities.csv has 10,500", after: "9,000" },
  ]);

  // The same file again, with the correction left unticked.
  expect((await load([])).lapsedCorrections).toMatchObject([{ id: kept }]);
});

test("in a capped index the cut-off price decides the rank, and the capping price the weight and the file", async () => {
  const c = await committee();
  await c.open();
  await c.rule(correction("C20", "price", "1.1"));
  const review = await c.review();
  const [first] = review.manifest.decisions;
  expect(first.title).toBe("Corrected the price of Name C20 at the cut-off from 1 to 1.1");
  expect(correctionReach(first.ruling, review.result)).toContain(
    "file carries USD 1, from the capping prices",
  );
  expect([review.result.companies[0].company, (await heldLine(c, "C20")).price]).toEqual(["C20", "1"]);

  await c.rule(correction("C19", "cappingPrice", "2"));
  const { outcome, lines } = await companyView(c.workspace, await c.review(), "C19");
  expect(lines[0].figures).toMatchObject({ price: { value: "1" }, cappingPrice: { value: "2", given: "1" } });
  // C01 to C20 have 20 × 10,000 − 210 shares at 1, and C19's 9,981 count twice. C20 has moved above it.
  expect(Number(outcome.weight)).toBeCloseTo((2 * 9981) / (199_790 + 9981), 12);
  expect([outcome.rank, (await heldLine(c, "C19")).price]).toEqual([20, "2"]);

  // Each lapses with its own file, and with no other.
  await c.load({ securities: ladder(31) });
  expect((await c.review()).manifest.decisions).toMatchObject([{ ruling: { field: "cappingPrice" } }]);
  await c.load({ cappingPrices: STANDARD.cappingPrices.slice(0, 25) });
  expect([await idsOf(c), (await heldLine(c, "C19")).price]).toEqual([[], "1"]);
});

test("a capping price can be corrected only once there are some, and then needs only the weights signed off", async () => {
  const c = await committee();
  await c.open({ ...STANDARD, cappingPrices: [] });
  await expect(c.rule(correction("C01", "cappingPrice", "2"))).rejects.toThrow(
    "No capping prices have been loaded",
  );
  await c.load({ cappingPrices: STANDARD.cappingPrices });
  await expect(c.rule(correction("C01", "cappingPrice", "-2"))).rejects.toMatchObject({ kind: "invalid" });
  await c.approve();
  await c.rule(correction("C01", "cappingPrice", "1.2"));
  await c.submit();
  expect((await c.review()).tally.rule).toBe("weights");
  await c.vote("ann", "ben");
  await c.act("manager", "release-review");
  expect([(await heldLine(c, "C01")).price, await faultsOf(c)]).toEqual(["1.2", []]);
});

test("the next review's data is checked against the last one's as corrected", async () => {
  const c = await committee();
  await c.open({ ...STANDARD, securities: ladder(30, { 1: { shares: 20_000 } }) });
  await c.rule(correction("C01", "shares", "9999"));
  await c.release();
  c.setDay("2026-09-07");
  const { result } = await c.open(
    { securities: ladder(30, { 2: { shares: 20_000 } }) },
    { month: "2026-09" },
  );
  expect(result.checks.find(({ kind }) => kind === "shares").suspects.map(({ company }) => company)).toEqual([
    "C02",
  ]);
});

test("volumes that no rule reads are listed, can be replaced, and undo no acceptance", async () => {
  const c = await committee();
  await c.open();
  await c.submit();
  const answers = await idsOf(c);
  for (const volume of [100, 400]) {
    await c.load({ volumes: trades("C14", "2026-02-02", "2026-02-20", volume) });
    const review = await c.review();
    expect(inputRows(review).find(({ input }) => input === "volumes").loaded.rows).toBe(15);
    expect((await tradesOf(c.workspace, review, 1)).trades.find(({ id }) => id === "C14").usualVolume).toBe(
      volume,
    );
  }
  expect([answers.length > 0, await idsOf(c)]).toEqual([true, answers]);
});

test("a derived index runs on its parent's file as corrected, and follows a recalculation of it", async () => {
  const c = await committee();
  const securities = range(1, 9).map((rank) => line(id(rank), "SG", (20 - rank) * 1e8));
  const parent = await c.open({ securities }, { indexId: "asean-all-share" });
  await c.rule(correction("C02", "price", "2000"));
  await c.rule(correction("C03", "price", "1750"));
  await c.release();
  const prices = () =>
    Promise.all(["C02", "C03", "C04"].map(async (wanted) => (await heldLine(c, wanted)).price));

  const derived = await c.open({}, { indexId: "asean-40" });
  expect(await prices()).toEqual(["2000", "1750", "1600"]);
  expect(await c.log({ reviewId: derived.id, action: "make-ruling" })).toHaveLength(2);

  c.turnTo(parent.id);
  await c.amend("recalculation");
  await c.act("manager", "withdraw-decision", { decisionId: (await idsOf(c))[0], reason: REASON });
  await c.rule(correction("C04", "price", "1650"));
  await c.release();
  c.turnTo(derived.id);
  await c.act("manager", "refresh-review");
  expect(await prices()).toEqual(["1800", "1750", "1650"]);
  await c.release();
  expect(await faultsOf(c)).toEqual([]);
  expect(await c.log({ reviewId: derived.id, action: "lapse-decision" })).toMatchObject([{ company: "C02" }]);
});
