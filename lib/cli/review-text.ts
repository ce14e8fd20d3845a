import { listChanges } from "../engine/list-changes";
import type { Constituent, ReviewResult } from "../engine/review-result";
import { countryName } from "../market/country";
import type { Rulebook } from "../rulebook/rulebook";
import { CHANGE_LABELS, explainChange } from "../wording/explain-change";
import { explainNotTested } from "../wording/explain-finding";
import { groupFindings, namedLines } from "../wording/group-findings";
import { counted, percent } from "../wording/format";
import { describeDates } from "./calendar";
import { table } from "./print";

/** A review as tables for people. */
export function reviewText(result: ReviewResult, rulebook: Rulebook, cut?: readonly Constituent[]): string {
  const changes = listChanges(result, rulebook.cites.universe).map((change) => [
    CHANGE_LABELS[change.kind],
    change.company.company,
    change.company.name,
    explainChange(change, rulebook),
  ]);
  const ranks = new Map(result.companies.map(({ company, rank }) => [company, String(rank ?? "")]));
  const lines = (cut ?? result.lines).map((line) => [
    ranks.get(line.company) ?? "",
    line.id,
    line.name,
    percent(line.investability),
    Number(line.cappingFactor).toFixed(6),
    percent(line.weight, 4),
  ]);
  const notes = [
    ...(result.capping?.indicative
      ? ["Weights are indicative: they use cut-off prices until --capping-prices is given."]
      : []),
    ...result.notTested.map((screen) => `Not tested, rule ${screen.clause}: ${explainNotTested(screen)}`),
    ...groupFindings(result.findings).map(
      (group) =>
        `Finding, rule ${group.clause}: ${group.summary}${group.findings.length > 1 ? ` They are ${namedLines(group)}, which --json lists.` : ""}`,
    ),
  ];
  const companies = new Set((cut ?? result.lines).map(({ company }) => company)).size;
  const names = new Map(result.companies.map(({ company, name }) => [company, name]));
  const countries = result.countries?.map(({ country, weight, eligible, clause }) => [
    countryName(country),
    percent(weight),
    eligible ? "Eligible" : "Not eligible",
    clause,
  ]);
  const estimated = result.previousWeightsEstimated
    ? " (estimated: the members have no capping factors)"
    : "";

  return [
    describeDates(rulebook, result.review, result.dates),
    ...(countries ? [table(["Country", "Weight", "Screen", "Rule"], countries, ["Weight"])] : []),
    changes.length > 0 ? table(["Change", "Company", "Name", "Why"], changes) : "No additions or deletions.",
    table(["Rank", "Line", "Name", "Investability", "Capping factor", "Weight"], lines, [
      "Rank",
      "Investability",
      "Capping factor",
      "Weight",
    ]),
    `${counted(companies, "company", "companies")} in ${counted(lines.length, "line")}.` +
      (result.turnover === null || cut ? "" : ` One-way turnover ${percent(result.turnover)}${estimated}.`),
    ...(result.reserve
      ? [`Reserve list: ${result.reserve.map((id) => names.get(id)).join(", ") || "none"}.`]
      : []),
    ...(notes.length > 0 ? [notes.join("\n")] : []),
  ].join("\n\n");
}
