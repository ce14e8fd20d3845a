import type { LogEvent } from "../../../ledger/append";
import { command } from "../../command";
import { putMotion, type Motion } from "../../committees/motion";
import { tally } from "../../committees/tally";
import { OnRevision, storableText } from "../../fields";
import { refuseIf } from "../../refusal";
import { differInWeightsOnly } from "../compare-revisions";
import { whyTooLate } from "../late-revision";
import { loadRevision, type Review } from "../load-review";
import { lockReview } from "../lock-review";
import { whyNotSubmit } from "../policy";
import { loadForChange } from "../revise-review";
import { STAGE_LABELS } from "../stage";
import { onRevision } from "../store-revision";
import type { Workspace } from "../../workspace";

export const submitReview = command({
  name: "submit-review",
  permission: "prepare",
  input: OnRevision.extend({ note: storableText(4000).optional() }),
  async prepare(input, context) {
    const { actor } = context;
    const { reviewId, revisionHash } = input;
    const loaded = await loadForChange(context, input);
    refuseIf(await whyTooLate(context.workspace, loaded));
    const basis = await approvedMembership(context.workspace, loaded);
    const note = input.note || null;

    return async (tx, now) => {
      const review = await lockReview(tx, loaded);
      refuseIf(whyNotSubmit(review, actor));
      const basisId = review.submissions.length === loaded.submissions.length ? basis?.id : undefined;
      const { kind, subjectId, indexId, title, path, departs, needsChair, committee } = review.question;
      await putMotion(
        tx,
        {
          ...{ kind, subjectId, indexId, title, path, departs, needsChair, basisId, note },
          series: committee.series,
          hash: revisionHash,
          preparerIds: [...new Set([...review.preparerIds, actor.id])],
          byId: actor.id,
        },
        now,
      );
      await tx.review.update({ where: { id: reviewId }, data: { state: "in-committee" } });
      const event: LogEvent = {
        action: "submit-review",
        summary: `Submitted ${basisId ? "the weights of " : ""}revision ${review.manifest.number} to the committee`,
        reason: note,
        before: STAGE_LABELS.draft,
        after: STAGE_LABELS["in-committee"],
      };
      return { events: onRevision(review.manifest, revisionHash, [event]), response: {} };
    };
  },
});

/** The submission that approved this very membership, if only the data behind the weights has changed since. */
async function approvedMembership(workspace: Workspace, review: Review): Promise<Motion | null> {
  const { submissions, voided: last } = review;
  const basis = submissions.find(({ id }) => id === (last?.basis?.id ?? last?.id));
  if (
    !basis ||
    basis.outcome === "withdrawn" ||
    [last, basis].some((voted) => voted?.outcome === "rejected") ||
    !tally({ ...review.question, votes: basis.votes }).met
  )
    return null;
  return differInWeightsOnly(await loadRevision(workspace, basis.hash), review) ? basis : null;
}
