import { randomUUID } from "node:crypto";
import { z } from "zod";
import { ENGINE_VERSION } from "../../../engine/review-result";
import { packJson, saveBlobs, type PackedBlob } from "../../../ledger/blobs";
import { canonicalJson, sha256 } from "../../../ledger/hash";
import { MARKET_STATUSES } from "../../../market/market-status";
import { diffRulebooks } from "../../../rulebook/diff-rulebooks";
import { isReviewMonth } from "../../../rulebook/review-calendar";
import type { Rulebook } from "../../../rulebook/rulebook";
import { day } from "../../../wording/format";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { requireManager } from "../../committees/guards";
import { putMotion } from "../../committees/motion";
import { calendarDate, countryCode, identifier, reason, statement, storableText } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";
import { knockOn } from "../../reviews/knock-on";
import { loadReview } from "../../reviews/load-review";
import { runOtherwise } from "../../reviews/run-otherwise";
import { reviewingRulebook } from "../current-rulebook";
import { editedRules, PROPOSED_RULES, withStatus } from "../edited-rules";
import { readRules } from "../read-rules";
import { subjectTakenUp, whyTooSoon } from "../rule-changes";
import type { Workspace } from "../../workspace";

const WEIGHTS_KEPT = 50;

export const proposeRuleChange = command({
  name: "propose-rule-change",
  permission: "prepare",
  input: z
    .object({
      indexId: identifier,
      title: storableText(200).min(1, "Give the change a title."),
      rationale: reason,
      statement,
      effectiveOn: calendarDate,
      rules: storableText(200_000).optional(),
      country: countryCode.optional(),
      status: z.enum([...MARKET_STATUSES, "unclassified"]).optional(),
      retire: z.literal(true).optional(),
    })
    .refine(
      ({ rules, retire, country, status }) =>
        rules || retire ? !(rules && retire) && !country && !status : country && status,
      "Give either the edited rules, or a country and its status, or retire.",
    ),
  async prepare(
    { indexId: wanted, title, rationale, statement, effectiveOn, rules, retire, country, status },
    { workspace, actor },
  ) {
    const from = await reviewingRulebook(workspace, wanted, "latest");
    const [indexId, series] = [from.id, seriesOf(from)];
    await requireManager(workspace.db, series, actor);
    if (from.retired)
      throw new Refusal(
        "conflict",
        `The retirement of ${from.name} has been approved, so its rules can change no more.`,
      );
    const to: Rulebook = retire
      ? { ...from, retired: true }
      : country && status
        ? withStatus(from, country, status === "unclassified" ? null : status)
        : editedRules(from, await readRules({ workspace }, PROPOSED_RULES, rules ?? ""));
    const changes = diffRulebooks(from, to);
    if (changes.length === 0) throw new Refusal("invalid", "The proposal changes no rule.");
    const [fromRules, toRules] = [canonicalJson(from), canonicalJson(to)];
    const effect = retire ? null : await effectOnLatestReview(workspace, from, to);

    return async (tx, now) => {
      // Each version builds on the one before, so proposals and their dates must come in order.
      const last = await tx.ruleChange.findFirst({
        where: { indexId, state: { in: ["proposed", "approved"] } },
        orderBy: { number: "desc" },
      });
      if (last?.state === "proposed")
        throw new Refusal(
          "conflict",
          `“${last.title}” is still before the committee. Settle or withdraw it first.`,
        );
      if (canonicalJson(await reviewingRulebook({ ...workspace, db: tx }, indexId, "latest")) !== fromRules)
        throw new Refusal("conflict", "The rules have just changed. Try again.");
      if (last && effectiveOn < last.effectiveOn)
        throw new Refusal(
          "invalid",
          `It cannot take effect before “${last.title}” does, on ${day(last.effectiveOn)}.`,
        );
      refuseIf(await whyTooSoon(workspace, tx, { from, to, effectiveOn, indexId }));

      const id = randomUUID();
      await putMotion(
        tx,
        {
          ...{
            id,
            kind: "rule-change",
            series,
            indexId,
            title,
            departs: true,
            needsChair: false,
            note: null,
          },
          subjectId: (await subjectTakenUp(tx, { from, to, indexId })) ?? id,
          hash: sha256(toRules),
          path: `/rule-changes/${id}`,
          preparerIds: [actor.id],
          byId: actor.id,
        },
        now,
      );
      if (effect) await saveBlobs(tx, [effect.blob]);
      const number = (await tx.ruleChange.count({ where: { indexId } })) + 1;
      await tx.ruleChange.create({
        data: {
          id,
          number,
          indexId,
          series,
          title,
          rationale,
          statement,
          effectiveOn,
          fromRules,
          toRules,
          state: "proposed",
          proposerId: actor.id,
          proposedAt: now,
          effectHash: effect?.blob.hash,
          effectReviewId: effect?.reviewId,
        },
      });
      const side = (end: "from" | "to"): string =>
        changes.map((change) => `${change.path}: ${change[end] ?? "none"}`).join("; ");
      const triedOn = effect && {
        revision: effect.revision,
        effect: effect.blob.hash,
        engine: ENGINE_VERSION,
      };
      const details = {
        change: id,
        effectiveOn,
        from: sha256(fromRules),
        to: sha256(toRules),
        statement,
        triedOn,
      };
      return {
        events: [
          {
            action: "propose-rule-change",
            summary: `Proposed a change to ${from.name}: ${title}`,
            indexId,
            reason: rationale,
            before: side("from"),
            after: side("to"),
            details,
          },
        ],
        response: { changeId: id },
      };
    };
  },
});

/** The latest review's data under the rules as they are and as proposed, with no decisions in either. */
async function effectOnLatestReview(
  workspace: Workspace,
  from: Rulebook,
  to: Rulebook,
): Promise<{ blob: PackedBlob; reviewId: string; revision: string } | null> {
  const latest = await workspace.db.review.findFirst({
    where: { indexId: from.id, state: { not: "discarded" } },
    orderBy: { month: "desc" },
  });
  if (!latest || ![from, to].every((rules) => isReviewMonth(rules, latest.month))) return null;
  const review = await loadReview(workspace, latest.id);
  const before = await runOtherwise(workspace, review, { rulebook: from });
  const after = await runOtherwise(workspace, review, { rulebook: to });
  return {
    blob: packJson(knockOn(before, after, WEIGHTS_KEPT)),
    reviewId: latest.id,
    revision: review.revisionHash,
  };
}
