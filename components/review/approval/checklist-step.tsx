import type { ReactNode } from "react";
import { checklist, type ChecklistItem } from "@/lib/governance/reviews/checklist";
import type { Review } from "@/lib/governance/reviews/load-review";
import { counted, day } from "@/lib/wording/format";
import { ClauseChip } from "../../rulebook/clause-chip";
import { buttonStyle } from "../../ui/button-style";
import { Link } from "../../ui/link";
import { AnswerControl } from "../decisions/answer-control";
import { LoadFile } from "../files/load-file";
import { Signature } from "../../ui/signature";
import { Step, StepRow } from "./step";
import { earlyPrices } from "@/lib/queries/reviews/inputs-view";

export function ChecklistStep({ review }: { review: Review }): ReactNode {
  const { result, rulebook, manifest } = review;
  const items = checklist(result, rulebook, manifest.decisions);
  const changes = items.filter(({ kind }) => kind === "acceptance");
  const undecided = changes.filter(({ answer }) => !answer).length;
  const prices = manifest.inputs.cappingPrices;
  return (
    <Step
      number={1}
      title="Checklist"
      done={items.every(({ answer }) => answer)}
      description="Every proposed change, and every gap in the data, needs a logged decision before the vote."
    >
      <ul className="divide-y">
        <StepRow
          done={undecided === 0}
          action={
            <Link
              href={`/reviews/${review.id}`}
              className={buttonStyle({ size: "small", variant: undecided > 0 ? "secondary" : "quiet" })}
            >
              See the changes
            </Link>
          }
        >
          <p className="font-medium">Proposed changes</p>
          <p className="text-muted">
            {changes.length === 0
              ? "There are none to accept."
              : `${changes.length - undecided} of ${counted(changes.length, "change")} accepted.`}
          </p>
        </StepRow>
        {items
          .filter(({ kind }) => kind !== "acceptance")
          .map((item) => (
            <ChecklistRow key={item.subject} item={item} />
          ))}
        {rulebook.capping && result.dates.capping && (
          <StepRow
            done={Boolean(prices)}
            action={!prices && <LoadFile input="cappingPrices" label="Load capping prices…" />}
          >
            <p className="font-medium">
              Capping prices {earlyPrices(review).capping ? "that stand in for those of" : "of"}{" "}
              {day(result.dates.capping)} <ClauseChip clause={rulebook.capping.clauses.prices} />
            </p>
            {prices ? (
              <Signature {...prices} />
            ) : (
              <p className="text-muted">
                Needed for release. If the committee approves the membership without them, it then signs off
                the weights alone.
              </p>
            )}
          </StepRow>
        )}
      </ul>
    </Step>
  );
}

export function ChecklistRow({ item }: { item: ChecklistItem }): ReactNode {
  return (
    <StepRow done={item.answer !== null} action={<AnswerControl item={item} />}>
      <p className="font-medium first-letter:uppercase">
        {item.title} <ClauseChip clause={item.clause} />
      </p>
      <p className="text-muted">{item.detail}</p>
      {item.answer && <Signature {...item.answer} text={item.answer.reason} />}
    </StepRow>
  );
}
