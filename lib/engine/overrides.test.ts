import { expect, test } from "vitest";
import { ids, ladder, range, review } from "../testing/market";

const run = (members, rulings, securities = ladder(30)) =>
  review({
    securities,
    members: ids(members),
    overrides: Object.entries(rulings).map(([company, action]) => ({ company, action, clause: "2.2.2" })),
  });

test("forcing a company in pushes out the lowest-ranked earlier member", () => {
  const result = run(range(1, 20), { C27: "force-in" });
  expect([result.added, result.deleted, result.clause("C27"), result.clause("C20")]).toEqual([
    ["C27"],
    ["C20"],
    "2.2.2",
    "5.2.4",
  ]);
});

test("keeping a member past the exit rank means that nobody is needed to replace it", () => {
  const result = run([...range(1, 19), 26], { C26: "keep" });
  expect([result.added, result.deleted]).toEqual([[], []]);
});

test("a kept member is never the one to make room", () => {
  expect(run([...range(2, 20), 24], { C24: "keep" }).deleted).toEqual(["C20"]);
});

test("forcing a company out brings in the best outsider, and moves no rank", () => {
  const result = run(range(1, 20), { C03: "force-out" });
  expect([result.added, result.company("C03").rank, result.company("C21").rank]).toEqual([["C21"], 3, 21]);
});

test("a forced-out company is passed over when the count is restored", () => {
  expect(run(range(1, 19), { C20: "force-out" }).added).toEqual(["C21"]);
});

test("an ineligible company can be forced in, unranked and weighted", () => {
  const result = run(range(2, 21), { C01: "force-in" }, ladder(30, { 1: { icb: "30101010" } }));
  expect([result.company("C01").rank, result.members.length, result.weight("C01") > 0.05]).toEqual([
    null,
    20,
    true,
  ]);
});

test("at a launch, forcing a company in displaces the last entrant", () => {
  expect(run([], { C30: "force-in" }).members).toEqual(ids([...range(1, 19), 30]));
});

test("a member past the exit rank returns only if nobody else is left", () => {
  const out = Object.fromEntries(ids(range(20, 24)).map((company) => [company, "force-out"]));
  expect(run([...range(1, 19), 25], out, ladder(26)).added).toEqual(["C26"]);
  expect(run([...range(1, 19), 25], out, ladder(25)).deleted).toEqual([]);
});

test("more forced companies than places blocks the review", () => {
  const all = Object.fromEntries(ids(range(1, 21)).map((company) => [company, "force-in"]));
  expect(run([], all).findings).toMatchObject([
    { kind: "too-many-overrides", severity: "blocking", forced: 21 },
  ]);
});

test.each(["C21", "NOWHERE"])("an override of %s, which has no priced line, blocks the review", (company) => {
  const result = run(range(1, 20), { [company]: "force-in" }, ladder(30, { 21: { price: "" } }));
  expect(result.findings).toContainEqual({
    kind: "unusable-override",
    severity: "blocking",
    clause: "2.2.2",
    company,
  });
});
