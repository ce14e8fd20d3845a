import type { Path, RulesText } from "./rules-text";

/** Where each stage of a selection is written. */
export function stagePaths(rules: RulesText): Path[] {
  if (rules.isList(["selection"])) return rules.keys(["selection"]).map((place) => ["selection", place]);
  return ["count", "enterAt", "exitAt", "by"].some((key) => rules.has(["selection", key]))
    ? [["selection"]]
    : [];
}

/** The clause that a section cites. One that has a clause for each of its steps is known by the first. */
export function clauseOf(rules: RulesText, section: Path): string {
  const [first = ""] = rules.keys([...section, "clauses"]);
  return rules.text([...section, "clause"]) || rules.text([...section, "clauses", first]);
}

/** Gives a section another number. Its wording moves with it, unless another section still has the old one. */
export function renumber(rules: RulesText, section: Path, number: string): RulesText {
  const old = clauseOf(rules, section);
  rules.set([...section, "clause"], number);
  if (rules.has([...section, "clauses"])) rules.set([...section, "clauses"], undefined);
  const shared = sectionsOf(rules).some(([, other]) => clauseOf(rules, other) === old);
  return shared ? rules : rules.rename(["clauses", old], number);
}

/** Each with the chapter that it goes under. */
function sectionsOf(rules: RulesText): (readonly [chapter: number, section: Path])[] {
  const given = (chapter: number, ...settings: string[]): (readonly [number, Path])[] =>
    settings.filter((setting) => rules.has([setting])).map((setting) => [chapter, [setting]]);
  return [
    ...given(2, "calendar"),
    ...given(3, "within", "minimumFreeFloat"),
    ...rules.keys(["where"]).map((place) => [3, ["where", place]] as const),
    ...given(4, "below"),
    ...stagePaths(rules).map((stage) => [4, stage] as const),
    ...(rules.has(["selection", "bands"]) ? given(4, "selection") : []),
    ...given(5, "weighting", "capping"),
    ...rules.keys(["weightings"]).map((place) => [5, ["weightings", place]] as const),
    ...given(6, "replace"),
  ];
}

/** Numbers every rule that has no clause, so that no explanation has to cite the name of a setting. */
export function numberClauses(rules: RulesText): RulesText {
  // What it inherits has numbers already, which these might repeat.
  if (rules.has(["extends"])) return rules;
  const taken = new Set([
    ...sectionsOf(rules).map(([, section]) => clauseOf(rules, section)),
    ...rules.keys(["clauses"]),
    ...rules.keys(["cites"]).map((key) => rules.text(["cites", key])),
    rules.text(["selection", "everyEligible"]),
  ]);
  function next(chapter: number): string {
    let place = 1;
    while (taken.has(`${chapter}.${place}`)) place++;
    taken.add(`${chapter}.${place}`);
    return `${chapter}.${place}`;
  }
  if (!rules.has(["calendar"])) rules.set(["calendar", "months"], [3, 6, 9, 12]);
  if (!rules.has(["selection"])) rules.set(["selection", "everyEligible"], next(4));
  if (!rules.has(["weighting"]) && !rules.has(["cites", "weights"]))
    rules.set(["weighting", "by"], "float_cap");
  for (const [chapter, section] of sectionsOf(rules))
    if (!clauseOf(rules, section)) rules.set([...section, "clause"], next(chapter));
  if (!rules.has(["cites", "universe"])) rules.set(["cites", "universe"], next(1));
  if (!rules.has(["cites", "determination"])) rules.set(["cites", "determination"], next(7));
  return rules;
}
