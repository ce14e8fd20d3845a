import { listChanges, type Change } from "../../engine/list-changes";
import type { Finding, ReviewResult } from "../../engine/review-result";
import type { Rulebook } from "../../rulebook/rulebook";
import { CHANGE_LABELS, explainChange } from "../../wording/explain-change";
import { explainFinding, explainNotTested } from "../../wording/explain-finding";
import { counted, together } from "../../wording/format";
import { inputName } from "../../wording/input-names";
import type { Answer, AnswerKind, Decision } from "./manifest";

/** Something that a person must settle before the review goes to the committee. */
export interface ChecklistItem {
  /** Names the item across revisions, so that its answer lasts exactly as long as it does. */
  subject: string;
  kind: AnswerKind;
  clause: string;
  title: string;
  detail: string;
  company: string | null;
  companyName: string | null;
  answer: Answer | null;
}

export function checklist(
  result: ReviewResult,
  rulebook: Rulebook,
  decisions: readonly Decision[],
): ChecklistItem[] {
  const answers = new Map(
    decisions.flatMap((decision) => (decision.kind === "override" ? [] : [[decision.subject, decision]])),
  );
  const items: Omit<ChecklistItem, "answer">[] = [
    ...listChanges(result, rulebook.cites.universe)
      // An override is a decision already.
      .filter(({ company }) => company.verdict.kind !== "overridden")
      .map((change) => ({
        subject: changeSubject(change),
        kind: "acceptance" as const,
        clause: change.clause,
        title: `${CHANGE_LABELS[change.kind].toLowerCase()} of ${change.company.name}`,
        detail: explainChange(change, rulebook),
        company: change.company.company,
        companyName: change.company.name,
      })),
    ...result.notTested.map((screen) => ({
      subject: `not-tested:${screen.clause}:${screen.needs}`,
      kind: "waiver" as const,
      clause: screen.clause,
      title: `untested ${inputName(screen.needs)}`,
      detail: explainNotTested(screen),
      company: null,
      companyName: null,
    })),
    ...result.findings.flatMap((finding) => findingItem(finding, rulebook) ?? []),
  ];
  return items.map((item) => ({ ...item, answer: answers.get(item.subject) ?? null }));
}

const TASKS: readonly [AnswerKind, verb: string, noun: string][] = [
  ["acceptance", "accept or override", "change"],
  ["waiver", "waive", "untested screen"],
  ["acknowledgement", "acknowledge", "finding"],
  ["determination", "make", "determination"],
];

/** Such as "accept or override 2 changes and waive 1 untested screen". */
export function describeOpenItems(open: readonly ChecklistItem[]): string {
  return together(
    TASKS.flatMap(([kind, verb, noun]) => {
      const count = open.filter((item) => item.kind === kind).length;
      return count > 0 ? `${verb} ${counted(count, noun)}` : [];
    }),
  );
}

export function changeSubject({ kind, company, clause, lines }: Change): string {
  return ["change", kind, company.company, clause, company.segment ?? "", ...lines.map(({ id }) => id)].join(
    ":",
  );
}

function findingItem(finding: Finding, { cites }: Rulebook): Omit<ChecklistItem, "answer"> | null {
  const detail = explainFinding(finding);
  switch (finding.kind) {
    case "too-few-to-cap": {
      const subject = `${finding.kind}:${finding.companies}`;
      const about = { company: null, companyName: null };
      return {
        subject,
        kind: "determination",
        clause: cites.determination,
        title: "weights beyond the cap",
        detail,
        ...about,
      };
    }
    case "absent-member":
    case "early-capping-price":
      return {
        subject: [finding.kind, finding.line, "date" in finding ? finding.date : ""].join(":"),
        kind: "acknowledgement",
        clause: finding.clause,
        title: `${finding.kind === "absent-member" ? "absence" : "early capping price"} of ${finding.name}`,
        detail,
        company: finding.company,
        companyName: finding.name,
      };
    default:
      return null;
  }
}
