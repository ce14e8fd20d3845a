import { ENGINE_VERSION, type ReviewResult } from "../../engine/review-result";
import type { LogEvent } from "../../ledger/append";
import { packJson, packLarge, type PackedBlob } from "../../ledger/blobs";
import type { Rulebook } from "../../rulebook/rulebook";
import { counted } from "../../wording/format";
import type { Commit, Context } from "../command";
import { refuseIf } from "../refusal";
import { checklist } from "./checklist";
import { decidedResult, loadSnapshot, rulesOnlyResult } from "./compute-results";
import { loadReview, type Review } from "./load-review";
import { departuresIn, isAnswer, type Answer, type Decision, type Manifest } from "./manifest";
import { whyNotChange } from "./policy";
import { lockReview } from "./lock-review";
import { closeSubmission, requireCurrentRevision, STATE_LABELS, type Standing } from "./standing";
import { onRevision, storeRevision } from "./store-revision";
import type { Uploads } from "./take-uploads";

const NONE: readonly Decision[] = [];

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
  const basisChanged =
    uploads !== undefined || change.rulebook !== undefined || previous.engine !== ENGINE_VERSION;
  const departing = (list: readonly Decision[]): string =>
    list.flatMap((decision) => (isAnswer(decision) ? [] : decision.id)).join();

  const blobs = [...(uploads?.blobs ?? [])];
  const keep = (blob: PackedBlob): string => {
    blobs.push(blob);
    return blob.hash;
  };
  const hashes = {
    rulebook: change.rulebook ? keep(packJson(rulebook)) : previous.rulebook,
    result: previous.result,
    rulesOnly: previous.rulesOnly,
  };
  let { result } = review;
  if (basisChanged || departing(decisions) !== departing(previous.decisions)) {
    const snapshot = await loadSnapshot(workspace, inputs, uploads?.tables);
    result = decidedResult(rulebook, review.month, snapshot, departuresIn(decisions));
    hashes.result = keep(packLarge(result));
    if (departing(decisions) === "") hashes.rulesOnly = hashes.result;
    else if (basisChanged)
      hashes.rulesOnly = keep(packLarge(rulesOnlyResult(rulebook, review.month, snapshot)));
  }

  // An answer was given about particular data. It lapses when its item goes, or when the ranking's data is replaced.
  const reranked = Object.keys(uploads?.inputs ?? {}).some(
    (name) => name !== "cappingPrices" && name !== "actions",
  );
  const standingSubjects = new Set(
    reranked ? [] : checklist(result, rulebook, NONE).map(({ subject }) => subject),
  );
  const hasLapsed = (decision: Decision): decision is Answer =>
    isAnswer(decision) && !standingSubjects.has(decision.subject);

  const manifest: Manifest = {
    ...previous,
    ...hashes,
    number: previous.number + 1,
    parent: review.revisionHash,
    engine: ENGINE_VERSION,
    inputs,
    decisions: decisions.filter((decision) => !hasLapsed(decision)),
  };
  const hash = keep(packJson(manifest));
  const events = [...change.events(result), ...decisions.filter(hasLapsed).map(lapseEvent)];

  return async (tx, now) => {
    const standing = await lockReview(tx, review);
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
