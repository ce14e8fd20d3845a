import type { ReactNode } from "react";
import { standingVotes } from "@/lib/governance/committees/tally";
import { openItems } from "@/lib/governance/reviews/checklist";
import type { Review } from "@/lib/governance/reviews/load-review";
import { explainFinding } from "@/lib/wording/explain-finding";
import { counted, together } from "@/lib/wording/format";
import { ClauseChip } from "../rulebook/clause-chip";
import { buttonStyle } from "../ui/button-style";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Signature } from "../ui/signature";

const NOTES_SHOWN = 200;

/** Says why a review that was submitted is a draft again. */
export function SentBackNotice({ review: { state, voided, manifest } }: { review: Review }): ReactNode {
  if (state !== "draft" || !voided || voided.outcome === "carried") return null;
  const vote = voided.votes.find(({ choice }) => choice === "reject");
  const ended = vote ? { by: vote.voter, at: vote.at, text: vote.comment } : voided.withdrawal;
  const lost = standingVotes(voided.votes).filter(({ choice }) => choice === "approve").length;
  const cause = voided.engine === manifest.engine ? "A change to the review" : "An upgrade of the arithmetic";
  if (!ended)
    return (
      lost > 0 && (
        <Notice>
          {cause} voided {counted(lost, "approval")}.
        </Notice>
      )
    );
  return (
    <Notice tone={vote ? "bad" : "caution"}>
      <p className="font-medium">
        {vote ? "The committee sent this review back." : "This review was withdrawn from the committee."}
      </p>
      <Signature {...ended} />
    </Notice>
  );
}

export function OpenItemsNotice({ review }: { review: Review }): ReactNode {
  const { id, state } = review;
  const open = openItems(review).filter(({ kind }) => kind !== "acceptance");
  if (state !== "draft" || open.length === 0) return null;
  const named =
    open.length > 3
      ? counted(open.length, "gap") + " in the data"
      : together(open.map(({ title }) => `the ${title}`));
  return (
    <Notice
      tone="caution"
      action={
        <Link href={`/reviews/${id}/approval`} className={buttonStyle({ size: "small" })}>
          Open the checklist
        </Link>
      }
    >
      Before the vote, someone must answer for {named}.
    </Notice>
  );
}

/** Findings that need no answer, such as a non-member left out for want of a price. */
export function FindingNotes({ review }: { review: Review }): ReactNode {
  const notes = review.result.findings.filter(({ severity }) => severity === "note");
  if (notes.length === 0) return null;
  const list = (
    <ul className="max-h-60 space-y-1 overflow-y-auto">
      {notes.slice(0, NOTES_SHOWN).map((finding, position) => (
        <li key={position}>
          {explainFinding(finding)} <ClauseChip clause={finding.clause} />
        </li>
      ))}
      {notes.length > NOTES_SHOWN && <li>To see them all, search the ranking for “cannot be judged”.</li>}
    </ul>
  );
  return (
    <Notice tone="caution">
      {notes.length <= 3 ? (
        list
      ) : (
        <details className="space-y-2">
          <summary>{counted(notes.length, "finding")} about the data</summary>
          {list}
        </details>
      )}
    </Notice>
  );
}
