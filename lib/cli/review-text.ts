import { listChanges } from "../engine/list-changes";
import type { ReviewResult } from "../engine/review-result";
import type { Rulebook } from "../rulebook/rulebook";
import { CHANGE_LABELS, explainChange } from "../wording/explain-change";
import { explainFinding, explainNotTested } from "../wording/explain-finding";
import { counted, percent } from "../wording/format";
import { describeDates } from "./calendar";
import { table } from "./print";

/** A review as tables for people. */
export function reviewText(result: ReviewResult, rulebook: Rulebook): string {
  const changes = listChanges(result, rulebook.cites.universe).map((change) => [
    CHANGE_LABELS[change.kind],
    change.company.company,
    change.company.name,
    explainChange(change, rulebook),
  ]);
  const ranks = new Map(result.companies.map(({ company, rank }) => [company, String(rank ?? "")]));
  const lines = result.lines.map((line) => [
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
    ...result.findings.map((finding) => `Finding, rule ${finding.clause}: ${explainFinding(finding)}`),
  ];
  const companies = result.companies.filter(({ isMember }) => isMember).length;
  const estimated = result.previousWeightsEstimated
    ? " (estimated: the members have no capping factors)"
    : "";

  return [
    describeDates(rulebook, result.review, result.dates),
    changes.length > 0 ? table(["Change", "Company", "Name", "Why"], changes) : "No additions or deletions.",
    table(["Rank", "Line", "Name", "Investability", "Capping factor", "Weight"], lines, [
      "Rank",
      "Investability",
      "Capping factor",
      "Weight",
    ]),
    `${counted(companies, "company", "companies")} in ${counted(lines.length, "line")}.` +
      (result.turnover === null ? "" : ` One-way turnover ${percent(result.turnover)}${estimated}.`),
    ...(notes.length > 0 ? [notes.join("\n")] : []),
  ].join("\n\n");
}
