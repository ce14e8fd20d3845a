import type { Queries } from "../../../db/database";
import { ENGINE_VERSION } from "../../../engine/review-result";
import type { LogEvent } from "../../../ledger/append";
import { packJson, saveAhead } from "../../../ledger/blobs";
import { declaredBy } from "../../../rulebook/columns";
import {
  effectiveDate,
  isReviewMonth,
  reviewDates,
  reviewMonthNames,
} from "../../../rulebook/review-calendar";
import { rulesFor } from "../../../rulebook/rule-versions";
import { day, monthName } from "../../../wording/format";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { requireManager } from "../../committees/guards";
import { inheritCorrections } from "../../discretion/inherit-corrections";
import { calendarMonth, identifier } from "../../fields";
import { filesByInput, GivenFiles } from "../../imports/given-files";
import { saveMappings } from "../../imports/saved-mappings";
import { perform } from "../../perform";
import { Refusal } from "../../refusal";
import { carriedInputs, parentsData } from "../carried-inputs";
import { computeResults } from "../compute-results";
import { departuresIn, type Manifest } from "../manifest";
import { latestStart, type Start } from "../releases";
import { STAGE_LABELS } from "../stage";
import { OPEN_STATES } from "../standing";
import { storeInputs, storeInputsFor } from "../store-inputs";
import { onRevision, signedBy, storeRevision } from "../store-revision";
import { joinUploads, NO_UPLOADS, packUploads, uploadEvents } from "../take-uploads";
import { reviewingRulebook, ruleVersions } from "../../rulebooks/current-rulebook";
import { requireInUse } from "../../rulebooks/hidden-indices";

export const openReview = command({
  name: "open-review",
  permission: "prepare",
  input: GivenFiles.extend({
    indexId: identifier,
    month: calendarMonth,
  }),
  async prepare({ indexId: asked, month, ...sent }, context) {
    const { workspace, actor } = context;
    const given = filesByInput(sent);
    const { calendar } = rulesFor(await ruleVersions(workspace, asked), month);
    const rulebook = await reviewingRulebook(workspace, asked, effectiveDate(month, calendar));
    const series = seriesOf(rulebook);
    await requireManager(workspace.db, series, actor);
    const indexId = rulebook.id;
    if (!isReviewMonth(rulebook, month))
      throw new Refusal("invalid", `${rulebook.name} is reviewed in ${reviewMonthNames(rulebook)}.`);
    const { reviewId, release } = await findPlace(workspace.db, indexId, month);
    if (release && given.members)
      throw new Refusal(
        "invalid",
        "This review starts from the last released membership, so it takes no members file.",
      );

    const signature = signedBy(actor, workspace.now());
    const uploaded = joinUploads(
      given.securities ? NO_UPLOADS : await parentsData(workspace, rulebook, month),
      await perform(context, packUploads, {
        files: given,
        signature,
        dates: reviewDates(rulebook, month),
        declared: declaredBy(rulebook),
      }),
    );
    const wanted = storeInputsFor(rulebook, uploaded.inputs);
    const own = joinUploads(uploaded, await storeInputs(context, rulebook, month, wanted, signature));
    if (!own.inputs.securities)
      throw new Refusal(
        "invalid",
        `Add a securities file. The market data has no securities as of ${day(reviewDates(rulebook, month).cutOff)}.`,
      );
    const { inputs, blobs: loaded } = joinUploads(
      own,
      await carriedInputs(workspace, { rulebook, month, own }, signature),
    );
    const { decisions, events: inherited } = await inheritCorrections(workspace, rulebook, inputs, []);
    const computed = await computeResults(
      context,
      { rulebook, month, inputs },
      departuresIn(decisions),
      loaded,
    );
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
      decisions,
      result: computed.result,
      rulesOnly: computed.rulesOnly,
    };
    const packed = packJson(manifest);
    context.report?.("Saving");
    const blobs = await saveAhead(workspace.db, [...loaded, ...computed.blobs, rules, packed]);

    return async (tx, now) => {
      await requireManager(tx, series, actor);
      await requireInUse({ ...workspace, db: tx }, rulebook, reviewDates(rulebook, month).effective);
      const place = await findPlace(tx, indexId, month);
      if (place.reviewId !== reviewId || place.release?.revisionHash !== release?.revisionHash) {
        throw new Refusal(
          "conflict",
          "This index's reviews changed while the files were being read. Try again.",
        );
      }
      await tx.review.create({
        data: {
          id: reviewId,
          indexId,
          series,
          month,
          state: "draft",
          revisionHash: packed.hash,
          openedAt: now,
        },
      });
      await storeRevision(tx, { hash: packed.hash, manifest, blobs }, actor, now);
      await saveMappings(tx, own.mappings);
      const opened: LogEvent = {
        action: "open-review",
        summary: `Opened the ${monthName(month)} review`,
        clause: rulebook.calendar.clauses.cutOff,
        after: STAGE_LABELS.draft,
        details: { rulebook: rules.hash, engine: ENGINE_VERSION },
      };
      return {
        events: onRevision(manifest, packed.hash, [opened, ...uploadEvents(inputs), ...inherited]),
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
): Promise<{ reviewId: string; release: Start | null }> {
  const open = await db.review.findFirst({ where: { indexId, state: { in: OPEN_STATES } } });
  if (open)
    throw new Refusal(
      "conflict",
      `The ${monthName(open.month)} review of this index is still open. Release or discard it first.`,
    );
  const release = await latestStart(db, indexId);
  if (release && release.month >= month) {
    throw new Refusal(
      "conflict",
      release.openedOn
        ? `The index was brought in as of ${day(release.openedOn)}, so its first review here must take effect after that.`
        : `The ${monthName(release.month)} review has been released, so the next one must be later.`,
    );
  }
  const discarded = await db.review.count({ where: { indexId, month } });
  return {
    reviewId: `${indexId}-${month}${discarded > 0 ? `-${discarded + 1}` : ""}`,
    release,
  };
}
