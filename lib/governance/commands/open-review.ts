import { z } from "zod";
import type { Queries } from "../../db/database";
import { ENGINE_VERSION } from "../../engine/review-result";
import { packJson } from "../../ledger/blobs";
import { isMonth } from "../../market/calendar-date";
import { isReviewMonth, reviewMonthNames } from "../../rulebook/review-calendar";
import { monthName } from "../../wording/format";
import { command } from "../command";
import { files, identifier } from "../fields";
import { Refusal } from "../refusal";
import { decidedResult, loadSnapshot } from "../reviews/compute-results";
import { loadReview } from "../reviews/load-review";
import type { Manifest } from "../reviews/manifest";
import { OPEN_STATES, STATE_LABELS } from "../reviews/standing";
import { latestRelease, releasedMembers } from "../reviews/starting-members";
import { onRevision, signedBy, storeRevision } from "../reviews/store-revision";
import { takeUploads, uploadEvents } from "../reviews/take-uploads";
import { currentRulebook } from "../rulebooks/current-rulebook";

export const openReview = command({
  name: "open-review",
  permission: "prepare",
  input: z.object({
    indexId: identifier,
    month: z.string().refine(isMonth, "Write the month as 2026-03."),
    files: files.refine((given) => given.securities, "Add a securities file."),
  }),
  async prepare({ indexId, month, files: given }, { workspace, actor }) {
    const rulebook = await currentRulebook(workspace, indexId);
    if (!isReviewMonth(rulebook, month))
      throw new Refusal("invalid", `${rulebook.name} is reviewed in ${reviewMonthNames(rulebook)}.`);
    const { reviewId, releaseId } = await findPlace(workspace.db, indexId, month);
    if (releaseId && given.members) {
      throw new Refusal(
        "invalid",
        "This review starts from the last released membership, so it takes no members file.",
      );
    }

    const signature = signedBy(actor, workspace.now());
    const uploads = takeUploads(given, signature);
    const carried = releaseId ? releasedMembers(await loadReview(workspace, releaseId), signature) : null;
    const inputs = { ...uploads.inputs, ...carried?.inputs };
    const snapshot = await loadSnapshot(workspace, inputs, { ...uploads.tables, ...carried?.tables });
    const result = packJson(decidedResult(rulebook, month, snapshot, []));
    const rules = packJson(rulebook);
    const manifest: Manifest = {
      format: 1,
      reviewId,
      indexId,
      month,
      number: 1,
      parent: null,
      engine: ENGINE_VERSION,
      rulebook: rules.hash,
      inputs,
      decisions: [],
      result: result.hash,
      rulesOnly: result.hash,
    };
    const packed = packJson(manifest);
    const blobs = [...uploads.blobs, ...(carried?.blobs ?? []), result, rules, packed];

    return async (tx, now) => {
      const place = await findPlace(tx, indexId, month);
      if (place.reviewId !== reviewId || place.releaseId !== releaseId) {
        throw new Refusal(
          "conflict",
          "This index's reviews changed while the files were being read. Try again.",
        );
      }
      await tx.review.create({
        data: { id: reviewId, indexId, month, state: "draft", revisionHash: packed.hash, openedAt: now },
      });
      await storeRevision(tx, { hash: packed.hash, manifest, blobs }, actor, now);
      const opened = {
        action: "open-review",
        summary: `Opened the ${monthName(month)} review`,
        clause: rulebook.calendar.clauses.cutOff,
        after: STATE_LABELS.draft,
        details: { rulebook: rules.hash, engine: ENGINE_VERSION },
      };
      return {
        events: onRevision(manifest, packed.hash, [opened, ...uploadEvents(inputs)]),
        response: { reviewId, revisionHash: packed.hash },
      };
    };
  },
});

/** Each review starts from the one before, so an index has one open review at a time, later than its last release. */
async function findPlace(
  db: Queries,
  indexId: string,
  month: string,
): Promise<{ reviewId: string; releaseId: string | null }> {
  const open = await db.review.findFirst({ where: { indexId, state: { in: OPEN_STATES } } });
  if (open)
    throw new Refusal(
      "conflict",
      `The ${monthName(open.month)} review of this index is still open. Release or discard it first.`,
    );
  const release = await latestRelease(db, indexId);
  if (release && release.month >= month) {
    throw new Refusal(
      "conflict",
      `The ${monthName(release.month)} review has been released, so the next one must be later.`,
    );
  }
  const discarded = await db.review.count({ where: { indexId, month } });
  return {
    reviewId: `${indexId}-${month}${discarded > 0 ? `-${discarded + 1}` : ""}`,
    releaseId: release?.id ?? null,
  };
}
