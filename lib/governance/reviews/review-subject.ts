import { monthName } from "../../wording/format";
import type { Motion } from "../committees/motion";
import type { Subject } from "../committees/subject";
import type { Workspace } from "../workspace";
import { loadReview } from "./load-review";
import { lockReview } from "./lock-review";
import { STAGE_LABELS } from "./stage";
import { onRevision } from "./store-revision";

/** A review's votes are logged under their choice and its revision, which is how an evidence pack is checked. */
export async function reviewSubject(workspace: Workspace, { id, subjectId }: Motion): Promise<Subject> {
  const review = await loadReview(workspace, subjectId);
  const { question, manifest, revisionHash, rulebook, month, tally } = review;
  const { title, departs, needsChair, obstacle } = question;
  return {
    terms: { title, departs, needsChair, obstacle },
    logged: `${tally.rule === "weights" ? "the weights of " : ""}revision ${manifest.number}`,
    mailed: `${rulebook.name}, ${monthName(month)}: the review`,
    async follow(tx, { entry, choice }) {
      const { state, stage } = await lockReview(tx, review);
      await tx.review.update({ where: { id: subjectId }, data: { state } });
      const action = choice === "reject" ? "send-back" : choice;
      return onRevision(manifest, revisionHash, [
        {
          ...(action ? { ...entry, action, details: { submission: id } } : entry),
          before: STAGE_LABELS[review.stage],
          after: STAGE_LABELS[stage],
        },
      ]);
    },
  };
}
