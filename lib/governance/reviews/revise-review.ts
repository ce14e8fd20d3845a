import { ENGINE_VERSION, type ReviewResult } from "../../engine/review-result";
import type { LogEvent } from "../../ledger/append";
import { packJson } from "../../ledger/blobs";
import type { Rulebook } from "../../rulebook/rulebook";
import { counted } from "../../wording/format";
import type { Commit, Context } from "../command";
import { refuseIf } from "../refusal";
import { checklist } from "./checklist";
import { decidedResult, loadSnapshot, rulesOnlyResult } from "./compute-results";
import { loadReview, type Review } from "./load-review";
import { overridesIn, type Answer, type Decision, type Manifest } from "./manifest";
import { whyNotChange } from "./policy";
import { closeSubmission, lockReview, requireCurrentRevision, STATE_LABELS, type Standing } from "./standing";
import { onRevision, storeRevision } from "./store-revision";
import type { Uploads } from "./take-uploads";

/** What a command changes. Whatever it leaves out stays as it is. */
export interface Revising {
  decisions?: Decision[];
  uploads?: Uploads;
  rulebook?: Rulebook;
  events: (result: ReviewResult) => LogEvent[];
}

export interface Revised {
  revisionHash: string;
}

export async function loadForChange(
  { workspace, actor }: Context,
  on: { reviewId: string; revisionHash: string },
): Promise<Review> {
  const review = await loadReview(workspace, on.reviewId);
  refuseIf(whyNotChange(review, actor));
  requireCurrentRevision(review, on.revisionHash);
  return review;
}

/** Every change to a review goes through here: it makes a new revision and voids the votes on the old one. */
export async function reviseReview(
  { workspace, actor }: Context,
  review: Review,
  change: Revising,
): Promise<Commit<Revised>> {
  const previous = review.manifest;
  const { decisions = previous.decisions, rulebook = review.rulebook, uploads } = change;
  const inputs = { ...previous.inputs, ...uploads?.inputs };
  const overrides = overridesIn(decisions);
  const basisChanged =
    uploads !== undefined || change.rulebook !== undefined || previous.engine !== ENGINE_VERSION;
  const overridesChanged =
    overrides.map(({ id }) => id).join() !==
    overridesIn(previous.decisions)
      .map(({ id }) => id)
      .join();

  const blobs = [...(uploads?.blobs ?? [])];
  const keep = (value: object): string => {
    const blob = packJson(value);
    blobs.push(blob);
    return blob.hash;
  };
  const hashes = {
    rulebook: change.rulebook ? keep(rulebook) : previous.rulebook,
    result: previous.result,
    rulesOnly: previous.rulesOnly,
  };
  let { result } = review;
  if (basisChanged || overridesChanged) {
    const snapshot = await loadSnapshot(workspace, inputs, uploads?.tables);
    result = decidedResult(rulebook, review.month, snapshot, overrides);
    hashes.result = keep(result);
    if (overrides.length === 0) hashes.rulesOnly = hashes.result;
    else if (basisChanged) hashes.rulesOnly = keep(rulesOnlyResult(rulebook, review.month, snapshot));
  }

  // An answer was given about particular data. It lapses when its item goes, or when the ranking's data is replaced.
  const reranked = Boolean(uploads?.inputs.securities ?? uploads?.inputs.members ?? uploads?.inputs.fx);
  const standingSubjects = new Set(
    reranked ? [] : checklist(result, rulebook, []).map(({ subject }) => subject),
  );
  const hasLapsed = (decision: Decision): decision is Answer =>
    decision.kind !== "override" && !standingSubjects.has(decision.subject);

  const manifest: Manifest = {
    ...previous,
    ...hashes,
    number: previous.number + 1,
    parent: review.revisionHash,
    engine: ENGINE_VERSION,
    inputs,
    decisions: decisions.filter((decision) => !hasLapsed(decision)),
  };
  const hash = keep(manifest);
  const events = [...change.events(result), ...decisions.filter(hasLapsed).map(lapseEvent)];

  return async (tx, now) => {
    const standing = await lockReview(tx, { reviewId: review.id, revisionHash: review.revisionHash });
    refuseIf(whyNotChange(standing, actor));
    await storeRevision(tx, { hash, manifest, blobs }, actor, now);
    if (standing.submission) await closeSubmission(tx, standing, "draft", now);
    return {
      events: onRevision(manifest, hash, [...events, ...voidEvents(standing)]),
      response: { revisionHash: hash },
    };
  };
}

function lapseEvent({ id, kind, title, company, companyName, clause }: Answer): LogEvent {
  return {
    action: "lapse-decision",
    summary: `The ${kind} of the ${title} lapsed, because the data or the result changed`,
    company,
    companyName,
    clause,
    before: "In force",
    after: "Lapsed",
    details: { decision: id },
  };
}

function voidEvents({ submission, state }: Standing): LogEvent[] {
  if (!submission) return [];
  const votes = submission.votes.length;
  return [
    {
      action: "void-votes",
      summary:
        votes > 0
          ? `The change voided ${counted(votes, "vote")}`
          : "The change took the review back from the committee",
      before: STATE_LABELS[state],
      after: STATE_LABELS.draft,
      details: { voters: submission.votes.map(({ voter }) => voter.id) },
    },
  ];
}
