import type { LogEvent } from "../../../ledger/append";
import { day, monthName } from "../../../wording/format";
import { command } from "../../command";
import { closeMotion } from "../../committees/motion";
import { OnRevision, previewed } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { loadAsInsider } from "../embargo";
import { lockReview } from "../lock-review";
import { whyNotRelease } from "../policy";
import { preparePublication, storePublication } from "../publish";
import { latestRelease } from "../releases";
import { STAGE_LABELS } from "../stage";
import { onRevision } from "../store-revision";

/** Builds the final files from the approved revision and stores their bytes. They are never built again. */
export const releaseReview = command({
  name: "release-review",
  permission: "release",
  input: OnRevision.extend({ previewed }),
  async prepare(input, context) {
    const { workspace, actor } = context;
    const loaded = await loadAsInsider(context, input);
    refuseIf(whyNotRelease(loaded, actor));
    const publishing = await preparePublication(workspace, loaded, null, input.previewed);

    return async (tx, now) => {
      const review = await lockReview(tx, loaded);
      refuseIf(whyNotRelease(review, actor));
      const { id, revisionHash, manifest, month } = review;
      const latest = await latestRelease(tx, review.indexId);
      if (latest && latest.month > month)
        throw new Refusal(
          "conflict",
          `The ${monthName(latest.month)} review has been released since. Discard this amendment, and amend that review.`,
        );

      const { details, after } = await storePublication(tx, review, publishing, now);
      await closeMotion(tx, id, "carried", now, { approvedBy: review.tally.approvers });
      await tx.review.update({
        where: { id },
        data: { state: "released", releasedAt: now, releasedHash: revisionHash },
      });
      const event: LogEvent = {
        action: "release-review",
        summary: `Released revision ${manifest.number}${review.releasedHash ? ` as ${publishing.kind === "amendment" ? "an" : "a"} ${publishing.kind}` : ""}, effective ${day(review.result.dates.effective)}`,
        clause: review.rulebook.calendar.clauses.effective,
        before: STAGE_LABELS[review.stage],
        after: STAGE_LABELS.released,
        details: { ...details, supersedes: review.releasedHash },
      };
      return { events: [...onRevision(manifest, revisionHash, [event]), ...after], response: {} };
    };
  },
});
