import type { ReactNode } from "react";
import type { Review } from "@/lib/governance/reviews/load-review";
import { FormDialog } from "../../commands/form-dialog";

export function VoteButtons({
  review,
  blocked,
  summary,
}: {
  review: Review;
  blocked: string | null;
  summary: string;
}): ReactNode {
  const { id: reviewId, revisionHash, submission, manifest, tally } = review;
  const on = { reviewId, revisionHash, submissionId: submission?.id };
  const subject = `${tally.rule === "weights" ? "the weights of " : ""}revision ${manifest.number}`;
  const comment = [{ kind: "note", name: "comment", label: "Comment", optional: true }] as const;
  return (
    <>
      <FormDialog
        command="cast-vote"
        given={{ ...on, choice: "send-back" }}
        fields={[{ kind: "reason", name: "comment", label: "What needs to change" }]}
        trigger={{ children: "Send back…", blocked }}
        title={`Send revision ${manifest.number} back`}
        description="This rejects it. The review returns to draft, and any approvals stop counting."
        confirm="Send back"
        confirmVariant="danger"
        done="Sent back"
      />
      <FormDialog
        command="cast-vote"
        given={{ ...on, choice: "abstain" }}
        fields={comment}
        trigger={{ children: "Abstain…", blocked }}
        title={`Abstain on ${subject}`}
        description="It goes on the record, and does not count towards the quorum."
        confirm="Abstain"
        done="Your abstention is on the record"
      />
      <FormDialog
        command="cast-vote"
        given={{ ...on, choice: "approve" }}
        fields={comment}
        trigger={{ variant: "primary", children: "Approve…", blocked }}
        title={`Approve ${subject}`}
        description={summary}
        confirm="Approve"
        done="Your approval is on the record"
      />
    </>
  );
}
