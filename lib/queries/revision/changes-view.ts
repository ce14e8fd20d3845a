import { listChanges, type Change } from "../../engine/list-changes";
import type { CompanyOutcome, ReviewResult } from "../../engine/review-result";
import { changeSubject, checklist } from "../../governance/reviews/checklist";
import { overridesIn, type Signature } from "../../governance/reviews/manifest";
import { explainChange, explainWeight } from "../../wording/explain-change";
import { explainVerdict } from "../../wording/explain-verdict";
import { overrideTarget, type OverrideTarget } from "./override-target";
import { perRevision } from "./per-revision";
import { samePlace, statusOf, type Status } from "./status";

export interface ChangeRow {
  company: string;
  name: string;
  status: Status;
  why: string;
  /** Whether the decisions give it another place than the rules alone would. */
  departs: boolean;
  /** `why` is empty unless it departs. */
  rulesOnly: { status: Status; why: string };
  region?: string;
  /** Null for a row that needs no acceptance: an override, or a change that one has undone. */
  item: { subject: string; answer: Signature | null } | null;
  target: OverrideTarget;
}

export interface WeightRow {
  company: string;
  name: string;
  status: Status;
  before: number | null;
  after: number;
  rulesOnly: number;
  why: string;
}

const STATUS_ORDER: readonly Status[] = [
  "enters",
  "leaves",
  "rises",
  "falls",
  "stays",
  "outside",
  "ineligible",
];

/** Every company that the rules or the decisions move, so that a change undone by an override stays in sight. */
export const changeRows = perRevision(({ result, rulesOnly, rulebook, manifest }): ChangeRow[] => {
  const changesIn = (of: ReviewResult): Map<string, Change> =>
    new Map(listChanges(of, rulebook.cites.universe).map((change) => [change.company.company, change]));
  const [changes, ruledChanges] = [changesIn(result), changesIn(rulesOnly)];
  const explain = (outcome: CompanyOutcome, change: Change | undefined): string =>
    change ? explainChange(change, rulebook) : explainVerdict(outcome);
  const byRules = new Map(rulesOnly.companies.map((company) => [company.company, company]));
  const items = new Map(checklist(result, rulebook, manifest.decisions).map((item) => [item.subject, item]));

  const overrides = overridesIn(manifest.decisions);

  const rows = result.companies.flatMap((outcome): ChangeRow[] => {
    const change = changes.get(outcome.company);
    const ruled = byRules.get(outcome.company) ?? outcome;
    const departs = !samePlace(outcome, ruled);
    if (!change && !departs && outcome.verdict.kind !== "overridden") return [];
    const item = change && items.get(changeSubject(change));
    return [
      {
        company: outcome.company,
        name: outcome.name,
        status: statusOf(outcome),
        why: explain(outcome, change),
        departs,
        rulesOnly: {
          status: statusOf(ruled),
          why: departs ? explain(ruled, ruledChanges.get(outcome.company)) : "",
        },
        region: outcome.region,
        item: item
          ? { subject: item.subject, answer: item.answer && { by: item.answer.by, at: item.answer.at } }
          : null,
        target: overrideTarget(outcome, overrides),
      },
    ];
  });
  const group = ({ status, rulesOnly: ruled }: ChangeRow): number =>
    Math.min(STATUS_ORDER.indexOf(status), STATUS_ORDER.indexOf(ruled.status));
  return rows.sort((a, b) => group(a) - group(b));
});

export const weightRows = perRevision(({ result, rulesOnly, rulebook }): WeightRow[] => {
  const byRules = new Map(
    rulesOnly.companies
      .filter(({ isMember }) => isMember)
      .map(({ company, weight }) => [company, Number(weight)]),
  );
  return result.companies
    .filter(({ company, isMember, wasMember }) => isMember || wasMember || byRules.has(company))
    .map((outcome) => ({
      company: outcome.company,
      name: outcome.name,
      status: statusOf(outcome),
      before: outcome.previousWeight === null ? null : Number(outcome.previousWeight),
      after: Number(outcome.weight),
      rulesOnly: byRules.get(outcome.company) ?? 0,
      why:
        outcome.isMember && outcome.wasMember
          ? explainWeight(outcome, result, rulebook).sentence
          : explainVerdict(outcome),
    }))
    .sort((a, b) => b.after - a.after);
});
