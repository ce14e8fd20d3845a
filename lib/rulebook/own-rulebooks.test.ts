import { expect, test } from "vitest";
import { editedRules } from "../governance/rulebooks/edited-rules";
import { ownRulebooks, range, rulebooks } from "../testing/market";
import { determinationDay, reviewDates, upcomingReview } from "./review-calendar";
import { writeRulebook } from "./write-rulebook";

const read = (text) => rulebooks.read("my.yaml", `id: mine\n${text}`);

// March 2026 starts on a Sunday, and May on a Friday.
test.each([
  [
    "cutOff: the Tuesday before the first Friday",
    "2026-03",
    { cutOff: "2026-03-03", effective: "2026-03-23" },
  ],
  ["cutOff: tuesday-before-first-friday", "2026-05", { cutOff: "2026-04-28" }],
  [
    "cutOff: last business day of previous month, pricing: wednesday before second friday",
    "2026-03",
    { cutOff: "2026-02-27", capping: "2026-03-11" },
  ],
  [
    "lastClose: last business day, cutOff: 10 business days before last close",
    "2026-05",
    { cutOff: "2026-05-15", capping: "2026-05-22", lastClose: "2026-05-29", effective: "2026-06-01" },
  ],
  [
    "effective: first business day, pricing: 3 business days before effective",
    "2026-03",
    { cutOff: "2026-02-02", capping: "2026-02-25", lastClose: "2026-02-27", effective: "2026-03-02" },
  ],
  [
    "effective: thursday after second wednesday",
    "2026-03",
    { lastClose: "2026-03-11", effective: "2026-03-12" },
  ],
])("the calendar %s", (days, month, dates) => {
  expect(reviewDates(read(`weighting: equal\ncalendar: { months: [3, 5], ${days} }`), month)).toMatchObject(
    dates,
  );
});

test("a review is determined at its announcement, and is still to come until it takes effect", () => {
  const rules = read(
    "calendar: { months: [5], lastClose: last business day, announcement: 5 business days before last close }",
  );
  expect(determinationDay("2026-05", rules.calendar)).toBe("2026-05-22");
  expect(["2026-05-31", "2026-06-01"].map((today) => upcomingReview(rules, today))).toEqual([
    "2026-05",
    "2027-05",
  ]);
});

test.each([
  ["weigting: equal", 'line 2, weigting: there is no such setting; did you mean "weighting"?'],
  ["weighting: eqaul", 'did you mean "equal"?'],
  [
    "selection:\n  - count: 5\n  - count: 3\n    lowestfirst: true",
    'line 5, selection.1.lowestfirst: there is no such setting; did you mean "lowestFirst"?',
  ],
  ["selection: [{ count: 5 }, { count: 6 }]", "selection.1.count: must be no more than the 5"],
  [
    "columns: { yield: fraction }\nselection: { count: 5, by: yeild }",
    'line 3, selection.by: there is no column "yeild"; did you mean "yield"?',
  ],
  ["columns: { yield: fracton }", 'did you mean "fraction"?'],
  [
    "columns: { yield: fraction }\nwhere: [{ column: yield, above: 3 }]",
    'where.0.above: "3" is not a fraction; for per cent, write 3%',
  ],
  ["where: [{ column: country, above: 3 }]", "country does not hold numbers"],
  ["where: [{ column: country }]", "where.0: needs a test"],
  ["capping: { concentration: { method: cutone, above: 5%, total: 40% } }", 'did you mean "cut-one"?'],
  [
    "capping: { concentration: { method: scale-in-order, above: 5%, total: 40% } }",
    "capping.concentration.to: expected a fraction",
  ],
  [
    "capping: { concentration: { method: scale-in-order, above: 5%, total: 40%, to: 40% } }",
    "`to` must be less than `total`",
  ],
  [
    "capping: { concentration: { method: cut-one, above: 5%, total: 40%, others: 6% } }",
    "`others` must be no more than `above`",
  ],
  [
    "capping: { groups: { country: 30% }, largest: { count: 5, total: 50% } }",
    "give groups or largest, not both",
  ],
  ["capping: { trigger: 30% }", "needs a company cap"],
  ["calendar: { cutOff: frist friday }", 'did you mean "first"?'],
  [
    "calendar: { cutOff: last friday }",
    "calendar.cutOff: in 2016-03 it would be 2016-03-25, after the last close",
  ],
  ["within: asia-tpo", 'line 2, within: there is no index "asia-tpo"; did you mean "asia-top"?'],
  ["below: mine", "these indices depend on each other: mine, mine"],
  ["below: asean-40", "below: needs a selection with a count"],
  ["name: a\nname: b", "line 3, name: this setting is given twice"],
])("a mistake is named with its line and setting: %j", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("of thousands of mistakes, the first twenty are listed", () => {
  const text = range(1, 22_000)
    .map((key) => `k${key}: 1`)
    .join("\n");
  expect(() => read(text)).toThrow(
    /line 21, k20: there is no such setting\nThese are the first 20 mistakes.$/,
  );
});

test("every setting survives being written out for a change of rules, with its clause's own words", () => {
  const text = `id: mine
columns: { rating: text, yield: fraction }
within: { index: all-world, clause: "2" }
below: upper
where: [{ column: rating, notIn: ["0.5", B], clause: "3" }, { column: yield, above: 0.5% }]
selection: [{ count: 45, by: yield, perGroup: { country: 10, clause: "4" } }, { count: 25, lowestFirst: true, clause: "5" }]
replace: next-ranked
weighting: { by: yield, times: float_cap, clause: "6" }
capping: { company: 9%, trigger: 10%, ranks: [20%], concentration: { method: blend, above: 4.5%, total: 38%, clause: "7" } }
clauses: { "6": Higher yields count for more. }`;
  const upper =
    "id: upper\nselection: { count: 10 }\ncalendar: { months: [5], lastClose: last business day }";
  const [, rules] = ownRulebooks([upper, text]);
  const [, again] = ownRulebooks([upper, writeRulebook(rules)]);
  expect(rules).toMatchObject({
    series: "upper",
    fedBy: { index: "geis" },
    selection: { enterAt: 35 },
    calendar: { months: [5] },
  });
  expect(JSON.stringify(editedRules(rules, again).clauses["6"])).toContain("Higher yields");
  expect(JSON.parse(JSON.stringify(editedRules(rules, again)))).toEqual(JSON.parse(JSON.stringify(rules)));
});
