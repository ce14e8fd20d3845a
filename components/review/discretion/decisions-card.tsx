import type { ReactNode } from "react";
import { decisionTitle } from "@/lib/governance/reviews/compare-revisions";
import type { Review } from "@/lib/governance/reviews/load-review";
import type { Decision } from "@/lib/governance/reviews/manifest";
import type { RemarkRow } from "@/lib/queries/reviews/remarks";
import { overrideBasis } from "@/lib/rulebook/powers";
import { rulingGrounds } from "@/lib/wording/explain-ruling";
import { FormDialog } from "../../commands/form-dialog";
import { ClauseChip } from "../../rulebook/clause-chip";
import { Badge } from "../../ui/badge";
import { Card } from "../../ui/card";
import { Row, Rows } from "../../ui/rows";
import { Signature } from "../../ui/signature";
import { Thread } from "../../committees/thread";
import { consequenceOf } from "@/lib/governance/discretion/consequences";
import { RewordStatement } from "./reword-statement";

/** Every decision that took judgement, each with its evidence and its comments. */
export function DecisionsCard({
  review,
  remarks,
  discusses,
  prepares,
  told,
}: {
  review: Review;
  remarks: readonly RemarkRow[];
  discusses: boolean;
  prepares: boolean;
  /** The ids of the notices that have gone out. */
  told: readonly string[];
}): ReactNode {
  const decisions = review.manifest.decisions.filter(({ kind }) => kind !== "acceptance");
  const general = remarks.filter(({ subjectId }) => !decisions.some(({ id }) => id === subjectId));
  const setsNone = (decision: Decision): boolean =>
    decision.kind === "override"
      ? overrideBasis(review.rulebook, decision.clause) !== "power"
      : decision.kind === "ruling" && ["determination", "share-exception"].includes(decision.ruling.power);
  const comment = (about: string, decisionId?: string): ReactNode =>
    discusses && (
      <FormDialog
        command="add-remark"
        given={{ reviewId: review.id, decisionId }}
        fields={[
          { kind: "note", name: "text", label: "Comment" },
          {
            kind: "file",
            name: "files",
            label: "Evidence (optional)",
            hint: "It goes into the evidence pack.",
          },
        ]}
        trigger={{ size: "small", children: "Comment…", "aria-label": `Comment on ${about}` }}
        title="Comment, or attach evidence"
        description={`On ${about}. It goes on the record, and voids no vote.`}
        confirm="Add"
        done="On the record"
      />
    );

  return (
    <>
      <Card title="Decisions in force">
        <Rows none="So far this review follows the rules and the data exactly.">
          {decisions.map((decision) => (
            <Row
              key={decision.id}
              actions={
                <>
                  {prepares && consequenceOf(decision, review.rulebook) && !told.includes(decision.id) && (
                    <RewordStatement
                      given={{
                        reviewId: review.id,
                        revisionHash: review.revisionHash,
                        decisionId: decision.id,
                      }}
                      about={`“${decisionTitle(decision)}”`}
                      statement={decision.statement}
                    />
                  )}
                  {comment(`“${decisionTitle(decision)}”`, decision.id)}
                </>
              }
            >
              <p className="font-medium">
                {decisionTitle(decision)} <ClauseChip clause={decision.clause} />{" "}
                {setsNone(decision) && <Badge tone="caution">Sets no precedent</Badge>}
              </p>
              {decision.kind === "ruling" && (
                <p className="text-[13px] text-muted empty:hidden">{rulingGrounds(decision.ruling)}</p>
              )}
              <Signature by={decision.by} at={decision.at} text={decision.reason} />
              {consequenceOf(decision, review.rulebook) &&
                (decision.statement || !told.includes(decision.id)) && (
                  <p className="text-[13px] whitespace-pre-line">
                    <span className="text-muted">Statement to the market:</span>{" "}
                    {decision.statement ?? "none. Its notice gives the decision and its rule."}
                  </p>
                )}
              <Thread
                remarks={remarks.filter(({ subjectId }) => subjectId === decision.id)}
                className="mt-2 rounded-lg bg-canvas"
              />
            </Row>
          ))}
        </Rows>
      </Card>
      <Card
        title="Discussion"
        description="Comments on the review as a whole, and on decisions that are no longer in force."
        actions={comment("the review")}
        className="[&>:only-child]:border-b-0"
      >
        <Thread remarks={general} />
      </Card>
    </>
  );
}
