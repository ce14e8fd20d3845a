import type { DataCheck } from "../../engine/data-check";
import { listChanges, type Change } from "../../engine/list-changes";
import type { Finding, ReviewResult } from "../../engine/review-result";
import { sha256 } from "../../ledger/hash";
import { countryName } from "../../market/country";
import type { Rulebook } from "../../rulebook/rulebook";
import { CHANGE_LABELS, explainChange } from "../../wording/explain-change";
import { explainFinding, explainNotTested } from "../../wording/explain-finding";
import { counted, together } from "../../wording/format";
import { inputName } from "../../wording/input-names";
import { rememberedBy } from "../remember";
import type { Revision } from "./revision";
import { isAnswer, type Answer, type AnswerKind, type Decision } from "./manifest";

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
  const known = answered({ result, rulebook });
  const items = known.get(decisions) ?? withAnswers(itemsOf({ result, rulebook }), decisions);
  known.set(decisions, items);
  return items;
}

export function openItems({ result, rulebook, manifest }: Revision): ChecklistItem[] {
  return checklist(result, rulebook, manifest.decisions).filter(({ answer }) => !answer);
}

type Computed = Pick<Revision, "result" | "rulebook">;

const answered = rememberedBy(
  ({ result }: Computed) => result,
  () => new WeakMap<readonly Decision[], ChecklistItem[]>(),
);

function withAnswers(
  items: readonly Omit<ChecklistItem, "answer">[],
  decisions: readonly Decision[],
): ChecklistItem[] {
  const answers = new Map(decisions.filter(isAnswer).map((answer) => [answer.subject, answer]));
  return items.map((item) => ({ ...item, answer: answers.get(item.subject) ?? null }));
}

const itemsOf = rememberedBy(({ result }: Computed) => result, listItems);

function listItems({ result, rulebook }: Computed): Omit<ChecklistItem, "answer">[] {
  return [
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
      title: `untested ${screen.needs === "volumes" ? (rulebook.clauses[screen.clause]?.title.toLowerCase() ?? "volumes") : inputName(screen.needs)}`,
      detail: explainNotTested(screen),
      company: null,
      companyName: null,
    })),
    ...result.findings.flatMap((finding) => {
      const item = findingItem(finding, rulebook);
      const { weighting } = finding;
      return item && weighting
        ? { ...item, subject: `${item.subject}:${weighting}`, title: `${item.title} in ${weighting}` }
        : (item ?? []);
    }),
    ...(result.checks ?? []).flatMap((check) => checkItem(check, rulebook) ?? []),
  ];
}

const TASKS: readonly [AnswerKind, verb: string, noun: string][] = [
  ["acceptance", "accept or override", "change"],
  ["waiver", "waive", "untested screen"],
  ["acknowledgement", "acknowledge", "warning"],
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

const SUSPECTS_NAMED = 3;

/** One answer covers every case of a check that could affect the outcome, for as long as those stay the same. */
function checkItem(
  { kind, title, suspects }: DataCheck,
  { cites }: Rulebook,
): Omit<ChecklistItem, "answer"> | null {
  const material = suspects.filter((suspect) => suspect.material);
  const [first, second] = material;
  if (!first) return null;
  const texts = material.map(({ text }) => text);
  const more =
    texts.length > SUSPECTS_NAMED
      ? [`And ${counted(texts.length - SUSPECTS_NAMED, "other")}, under Checks`]
      : [];
  return {
    subject: `data:${kind}:${sha256(texts.join("\n")).slice(0, 16)}`,
    kind: "acknowledgement",
    clause: cites.universe,
    title,
    detail: `${[...texts.slice(0, SUSPECTS_NAMED), ...more].join(". ")}.`,
    company: (!second && first.company) || null,
    companyName: (!second && first.name) || null,
  };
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
    case "method-unfinished":
    case "limit-unmet":
      return {
        subject: `${finding.kind}:${finding.limit}:${finding.companies}`,
        kind: "determination",
        clause: cites.determination,
        title:
          finding.kind === "limit-unmet"
            ? "weights beyond a limit"
            : "weights that the method could not give",
        detail,
        company: null,
        companyName: null,
      };
    case "no-value":
    case "assumed-base":
      return finding.severity === "note"
        ? null
        : {
            subject: `${finding.kind}:${finding.company}:${finding.column}`,
            kind: "acknowledgement",
            clause: finding.clause,
            title: `missing ${finding.column} of ${finding.name}`,
            detail,
            company: finding.company,
            companyName: finding.name,
          };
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
    case "unknown-to-source":
    case "low-headroom": {
      const headroom = finding.kind === "low-headroom";
      return {
        subject: `${finding.kind}:${finding.line}`,
        kind: headroom ? "determination" : "acknowledgement",
        clause: finding.clause,
        title: `${headroom ? "low foreign headroom" : "unmatched id"} of ${finding.name}`,
        detail,
        company: finding.company,
        companyName: finding.name,
      };
    }
    case "lagging-row":
      return finding.severity === "note"
        ? null
        : {
            subject: `${finding.kind}:${finding.line}:${finding.shares}`,
            kind: "acknowledgement",
            clause: finding.clause,
            title: `lagging share count of ${finding.name}`,
            detail,
            company: finding.company,
            companyName: finding.name,
          };
    case "short-history": {
      const title = `short volume history of ${countryName(finding.country)}`;
      return {
        subject: `${finding.kind}:${finding.country}`,
        kind: "acknowledgement",
        clause: finding.clause,
        title,
        detail,
        company: null,
        companyName: null,
      };
    }
    default:
      return null;
  }
}
