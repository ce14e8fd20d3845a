import { ENGINE_VERSION, type ReviewResult } from "../../engine/review-result";
import type { LogEvent } from "../../ledger/append";
import { packJson, saveAhead, type PackedBlob } from "../../ledger/blobs";
import type { Rulebook } from "../../rulebook/rulebook";
import { CARRIED_NAMES, inputsFor } from "../../snapshot/inputs";
import { upgradeSince } from "../../versions/upgrade-since";
import { upgradeAlone } from "../../wording/explain-upgrade";
import type { Commit, Context } from "../command";
import { inheritCorrections } from "../discretion/inherit-corrections";
import { saveMappings } from "../imports/saved-mappings";
import { Refusal, refuseIf } from "../refusal";
import { waivesRules } from "../rulebooks/later-rules";
import { checklist } from "./checklist";
import { computeResults } from "./compute-results";
import { addsCappingRates, sameMembership, WEIGHT_INPUTS } from "./compare-revisions";
import { loadAsInsider } from "./embargo";
import type { Review } from "./load-review";
import { departureIds, departuresIn, isAnswer, type Decision, type Manifest } from "./manifest";
import { whyFixed, whyNotAmend, whyNotChange } from "./policy";
import { lockReview } from "./lock-review";
import { lapseEvent, upgradeEvent, voidEvents } from "./revision-events";
import { closeSubmission, requireCurrentRevision } from "./standing";
import { onRevision, storeRevision } from "./store-revision";
import { loadResult } from "./stored-result";
import type { Uploads } from "./take-uploads";
import { effectOnLines, underToday, upgradeDue } from "./upgrade-review";

const NONE: readonly Decision[] = [];

/** What a command changes. Whatever it leaves out stays as it is. */
export interface Revising {
  decisions?: Decision[];
  uploads?: Uploads;
  rulebook?: Rulebook;
  amends?: Manifest["amends"];
  /** New words for the amendment that is under way. */
  restated?: { statement?: string };
  /** For a power that the rules give until the effective date, even once the announced changes are fixed. */
  late?: boolean;
  /** Nothing has moved but the version of the arithmetic, so every difference is the upgrade's. */
  onlyUpgrade?: boolean;
  /** `before` is the result without this change, by the same version as `result`. */
  events: (result: ReviewResult, before: ReviewResult) => LogEvent[];
}

export interface Revised {
  reviewId: string;
  revisionHash: string;
  /** Set if any went with a file that was replaced. */
  lapsedCorrections?: { id: string; title: string }[];
}

export async function loadForChange(
  context: Context,
  on: { reviewId: string; revisionHash: string },
): Promise<Review> {
  const review = await loadAsInsider(context, { reviewId: on.reviewId });
  refuseIf(whyNotChange(review, context.actor));
  requireCurrentRevision(review, on.revisionHash);
  return review;
}

/** Every change to a review goes through here: it makes a new revision and voids the votes on the old one. */
export async function reviseReview(
  context: Context,
  review: Review,
  change: Revising,
): Promise<Commit<Revised>> {
  const { workspace, actor } = context;
  const previous = review.manifest;
  const {
    decisions: given = previous.decisions,
    rulebook = review.rulebook,
    uploads,
    amends = previous.amends && { ...previous.amends, ...change.restated },
  } = change;
  const inputs = { ...previous.inputs, ...uploads?.inputs };
  const { decisions, events: inherited } =
    inputs.source?.fromRevision === previous.inputs.source?.fromRevision
      ? { decisions: given, events: [] }
      : await inheritCorrections(workspace, rulebook, inputs, given);
  const basisChanged =
    uploads !== undefined || change.rulebook !== undefined || previous.engine !== ENGINE_VERSION;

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
  if (basisChanged || departureIds(decisions) !== departureIds(previous.decisions)) {
    const computed = await computeResults(
      context,
      { rulebook, month: review.month, inputs, rulesOnly: basisChanged ? undefined : previous.rulesOnly },
      departuresIn(decisions),
      blobs,
    );
    blobs.push(...computed.blobs);
    hashes.result = computed.result;
    hashes.rulesOnly = computed.rulesOnly;
    result = await loadResult(workspace.blobs.including(blobs), computed.result);
  }

  // A discarded amendment leaves its revisions behind, so this is not always the next after its parent.
  const number = (await workspace.db.revision.count({ where: { reviewId: review.id } })) + 1;
  const before = change.onlyUpgrade ? result : await underToday(workspace, review);
  const due = change.onlyUpgrade ? upgradeDue(previous) : upgradeSince(previous);
  const upgrade = due && { ...due, revision: number, effect: effectOnLines(review.result, before) };
  const keepsCarried =
    !CARRIED_NAMES.some((name) => name in (uploads?.inputs ?? {})) &&
    Object.values(inputs).some((input) => input?.file === null && !input.store);

  if (!change.late && !change.amends && result !== review.result && !sameMembership(review, { result })) {
    const fixed = whyFixed(review);
    refuseIf(fixed && upgrade?.effect ? `${upgradeAlone(upgrade)} ${fixed}` : fixed);
  }

  // An answer was given about particular data. It lapses when its item goes, or when the ranking's data is replaced.
  // Volumes that no rule reads are there only for the cost of trading.
  const idle = [...WEIGHT_INPUTS, ...(inputsFor(rulebook).includes("volumes") ? [] : ["volumes"])];
  const reranked = Object.keys(uploads?.inputs ?? {}).some((name) => {
    const [was, now] = [previous.inputs, inputs].map((own) => own[name as keyof typeof inputs]);
    const isAsItWas = was?.store && now?.store && (was.table === now.table || addsCappingRates(was, now));
    return !idle.includes(name) && !isAsItWas;
  });
  const standingSubjects = new Set(
    reranked ? [] : checklist(result, rulebook, NONE).map(({ subject }) => subject),
  );
  const hasLapsed = (decision: Decision): boolean =>
    isAnswer(decision) &&
    (waivesRules(decision) ? change.rulebook !== undefined : !standingSubjects.has(decision.subject));

  const manifest: Manifest = {
    ...previous,
    ...hashes,
    amends,
    number,
    parent: review.revisionHash,
    engine: ENGINE_VERSION,
    carriedBy: keepsCarried ? upgradeDue(previous)?.from : undefined,
    upgrades: upgrade ? [...(previous.upgrades ?? []), upgrade] : previous.upgrades,
    inputs,
    decisions: decisions.filter((decision) => !hasLapsed(decision)),
  };
  const hash = keep(packJson(manifest));
  const events = [
    ...(upgrade ? [upgradeEvent(upgrade)] : []),
    ...change.events(result, before),
    ...inherited,
    ...decisions.filter(hasLapsed).map((decision) => lapseEvent(decision, change.onlyUpgrade)),
  ];

  context.report?.("Saving");
  const unsaved = await saveAhead(workspace.db, blobs);

  return async (tx, now) => {
    const standing = await lockReview(tx, review);
    refuseIf(change.amends ? whyNotAmend(standing, actor) : whyNotChange(standing, actor));
    if (
      standing.publications.length !== review.publications.length ||
      (await tx.revision.count({ where: { reviewId: review.id } })) >= manifest.number
    )
      throw new Refusal(
        "conflict",
        "The review has just been published or changed. Check it, then try again.",
      );
    await storeRevision(tx, { hash, manifest, blobs: unsaved }, actor, now);
    await closeSubmission(tx, standing, "draft", now);
    await saveMappings(tx, uploads?.mappings);
    return {
      events: onRevision(manifest, hash, [...events, ...voidEvents(standing, upgrade !== null)]),
      response: { reviewId: standing.id, revisionHash: hash },
    };
  };
}
