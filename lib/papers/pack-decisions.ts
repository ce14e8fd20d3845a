import type { Block } from "./pdf/paper";
import { openItems } from "../governance/reviews/checklist";
import { decisionTitle } from "../governance/reviews/compare-revisions";
import type { Revision } from "../governance/reviews/revision";
import { isAnswer, type Decision } from "../governance/reviews/manifest";
import { waivesRules } from "../governance/rulebooks/later-rules";
import { explainFinding } from "../wording/explain-finding";
import { correctionReach, rulingGrounds } from "../wording/explain-ruling";
import { grouped, moment, together } from "../wording/format";
import { headed, leftOut, table } from "./pack-parts";

const SHOWN = 40;

const departs = (decision: Decision): boolean => !isAnswer(decision) || waivesRules(decision);

export function packDecisions(revision: Revision): Block[] {
  const { result, rulebook, manifest } = revision;
  const accepted = manifest.decisions.filter(({ kind }) => kind === "acceptance");
  const judged = manifest.decisions.filter(({ kind }) => kind !== "acceptance");
  // Whatever departs from the rules is printed, however much there is of it.
  const [departures, answers] = [judged.filter(departs), judged.filter((decision) => !departs(decision))];
  const open = [
    ...result.findings
      .filter(({ severity }) => severity === "blocking")
      .map((finding) => [finding.clause, explainFinding(finding)]),
    ...openItems(revision)
      .filter(({ kind }) => kind !== "acceptance")
      .map(({ clause, detail }) => [clause, detail]),
  ];
  const listed = (heading: string, decisions: typeof judged): Block[] =>
    headed(
      heading,
      table(
        { Decision: 24, Rule: 15, Reason: 40, By: 21 },
        decisions.map((decision) => [
          decisionTitle(decision),
          [decision.clause, rulebook.clauses[decision.clause]?.title].filter(Boolean).join("\n"),
          [
            decision.reason,
            decision.statement && `Statement to the market: ${decision.statement}`,
            ...(decision.kind === "ruling"
              ? [rulingGrounds(decision.ruling), correctionReach(decision.ruling, result)]
              : []),
          ]
            .filter(Boolean)
            .join("\n"),
          `${decision.by.name}\n${moment(decision.at)}`,
        ]),
      ),
    );
  const acceptors = together([...new Set(accepted.map(({ by }) => by.name))]);
  const lead = [
    departures.length === 0 && "Nothing departs from the rules or the data.",
    accepted.length > 0 &&
      `Changes that the rules propose, accepted by ${acceptors}: ${grouped(accepted.length)}.`,
  ];

  return [
    { kind: "section", text: "Decisions" },
    ...lead.flatMap((text) => (text ? { kind: "text" as const, text } : [])),
    ...listed("Overrides and rulings", departures),
    ...listed("Waivers, acknowledgements and determinations", answers.slice(0, SHOWN)),
    ...leftOut(answers.length, SHOWN, "first", "in the review's log"),
    ...headed(
      "Still to be settled",
      table({ Rule: 10, Finding: 90 }, open.slice(0, SHOWN)),
      ...leftOut(open.length, SHOWN, "first", "in the review's checklist"),
    ),
  ];
}
