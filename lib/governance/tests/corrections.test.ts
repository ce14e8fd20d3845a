import { expect, test } from "vitest";
import { uploadedFile } from "../../queries/reviews/review-downloads";
import { committee, REASON, STANDARD } from "../../testing/committee";
import { files, ladder } from "../../testing/market";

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
