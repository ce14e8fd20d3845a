import type { ReactNode } from "react";
import { standingVotes } from "@/lib/governance/committees/tally";
import type { Review } from "@/lib/governance/reviews/load-review";
import { noteGroups } from "@/lib/queries/revision/noted-lines";
import { counted } from "@/lib/wording/format";
import { namedLines } from "@/lib/wording/group-findings";
import { ClauseChip } from "../rulebook/clause-chip";
import { Notice } from "../ui/notice";
import { Signature } from "../ui/signature";
import { NotedLines } from "./noted-lines";

const GROUPS_SHOWN = 4;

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

export function FindingNotes({ review }: { review: Review }): ReactNode {
  return (
    noteGroups(review.result).length > 0 && (
      <Notice tone="caution">
        <NoteList review={review} />
      </Notice>
    )
  );
}

/** Warnings that need no answer, such as non-members left out for want of a price: a row for each kind. */
export function NoteList({ review: { id, result, revisionHash } }: { review: Review }): ReactNode {
  const groups = noteGroups(result);
  if (groups.length === 0) return null;
  const list = (
    <ul aria-label="Warnings" className="space-y-2">
      {groups.map((group) => (
        <li key={group.key} className="flex flex-wrap items-center gap-x-4 gap-y-1">
          <div className="min-w-0">
            {group.summary} <ClauseChip clause={group.clause} />
            <p className="text-[13px] empty:hidden">{namedLines(group)}</p>
          </div>
          {group.findings.length > 1 && (
            <NotedLines
              summary={group.summary}
              url={`/api/reviews/${id}/rows/noted?${new URLSearchParams({ group: group.key, revision: revisionHash })}`}
            />
          )}
        </li>
      ))}
    </ul>
  );
  return groups.length <= GROUPS_SHOWN ? (
    list
  ) : (
    <details className="space-y-2">
      <summary>
        {counted(
          groups.reduce((count, { findings }) => count + findings.length, 0),
          "warning",
        )}{" "}
        about the data
      </summary>
      {list}
    </details>
  );
}
