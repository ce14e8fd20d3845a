import { expect, test } from "vitest";
import { diffRulebooks } from "../rulebook/diff-rulebooks";
import { rulebooks } from "../testing/market";
import { numberClauses, renumber } from "./number-clauses";
import { RulesText } from "./rules-text";
import { fromIndex, fromTemplate, idFor, TEMPLATES } from "./templates";

const read = (text, others) => rulebooks.read("mine.yaml", String(text), others);
const namedAfterSettings = ({ clauses }) => Object.keys(clauses).filter((clause) => !/^\d\.\d$/.test(clause));

test.each(Object.keys(TEMPLATES))("the template %s is sound, and cites numbered clauses only", (key) => {
  const rules = RulesText.of(fromTemplate(TEMPLATES[key]));
  if (key === "ladder") rules.set(["below", "index"], "my-top-50");
  const upper = { id: "my-top-50", fileName: "upper.yaml", text: fromTemplate(TEMPLATES["top-n"]) };
  expect(namedAfterSettings(read(rules, [upper]))).toEqual([]);
});

test("the barest rules are numbered too, and numbering them again changes nothing", () => {
  const once = String(numberClauses(RulesText.of("id: bare")));
  expect(namedAfterSettings(read(once))).toEqual([]);
  expect(String(numberClauses(RulesText.of(once)))).toBe(once);
});

test.each(rulebooks.ids.filter((id) => !rulebooks.load(id).reviewedWith))(
  "a copy of %s has its rules and clauses",
  (id) => {
    const original = rulebooks.load(id);
    const copy = read(numberClauses(RulesText.of(fromIndex(original))));
    const differing = diffRulebooks(original, copy).map(({ path }) => path.split(".")[0]);
    expect(differing.filter((setting) => !["id", "name", "source", "subIndices"].includes(setting))).toEqual(
      [],
    );
    expect([copy.clauses, copy.series]).toEqual([original.clauses, null]);
  },
);

test("an edit leaves comments, other settings and the zeros of an id as they were", () => {
  const text =
    "id: mine # ours\nwhere:\n  - { column: id, notIn: [005930] }\nweighting: equal\nappeals: { clause: '9', minimumUsers: 3 }\n";
  const rules = RulesText.of(text).set(["selection", "count"], 10);
  expect(rules.list(["where", 0, "notIn"])).toEqual(["005930"]);
  expect(String(rules)).toContain("# ours");
  expect(read(rules)).toMatchObject({
    where: [{ notIn: ["005930"] }],
    weighting: { by: "equal" },
    selection: { count: 10 },
    appeals: { minimumUsers: 3 },
  });
});

test("taking out the last value of a section takes out the section, whatever its clause", () => {
  const rules = RulesText.of(fromTemplate(TEMPLATES.dividend));
  rules
    .set(["capping", "company"], undefined)
    .set(["minimumFreeFloat", "above"], undefined)
    .set(["where", 0], undefined);
  expect(["capping", "minimumFreeFloat", "where"].filter((setting) => rules.has([setting]))).toEqual([]);
});

test("a clause's wording follows it to a new number", () => {
  const rules = RulesText.of(fromTemplate(TEMPLATES["top-n"])).set(["clauses", "4.1"], "Our own words.");
  const { selection, clauses } = read(renumber(rules, ["selection"], "3.10"));
  expect([selection.clauses.enter, clauses["3.10"].summary, clauses["4.1"]]).toEqual([
    "3.10",
    "Our own words.",
    undefined,
  ]);
});

test.each(["id: [", "- a list", "id: &a x\nname: *a"])("no form is offered for %j", (text) => {
  expect(RulesText.of(text)).toBeNull();
});

test("an id is made from a name", () => {
  expect(["Société 10/40 ", "고배당"].map(idFor)).toEqual(["societe-10-40", ""]);
});
