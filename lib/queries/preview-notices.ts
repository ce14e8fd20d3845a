import { z } from "zod";
import type { Context } from "../governance/command";
import { isInsider, readCommittee, seriesOf, type Committee } from "../governance/committees/committee";
import { latestMotion, readMotion, type Motion } from "../governance/committees/motion";
import { checkRuling } from "../governance/discretion/check-ruling";
import { decisionNotice, type PublicDecision } from "../governance/discretion/consequences";
import { RulingRequest } from "../governance/discretion/ruling-request";
import { OnProposal } from "../governance/events/policy";
import { proposalsFor } from "../governance/events/proposal";
import { planTreatments } from "../governance/events/publish-treatment";
import { eventOfTreatment, readEvent } from "../governance/events/stored-event";
import {
  calendarDate,
  countryCode,
  identifier,
  OnRevision,
  parseInput,
  statement,
} from "../governance/fields";
import { dueRecalculation, recalculationSubject } from "../governance/levels/recalculation";
import { recalculationNotice } from "../governance/levels/recalculation-notice";
import { digestOf, type NoticeDraft } from "../governance/notices/publish-notices";
import { planOpening } from "../governance/openings/plan-opening";
import { openingSubject, releasedOpening } from "../governance/openings/stored-opening";
import { Refusal } from "../governance/refusal";
import { checklist } from "../governance/reviews/checklist";
import { loadAsInsider, recordRead, recordReads } from "../governance/reviews/embargo";
import { findCompany } from "../governance/reviews/find-company";
import type { Review } from "../governance/reviews/load-review";
import { planPublication } from "../governance/reviews/plan-publication";
import { overrideFor } from "../governance/reviews/policy";
import { currentRulebook, reviewingRulebook } from "../governance/rulebooks/current-rulebook";
import { readRuleChange } from "../governance/rulebooks/rule-changes";
import { ruleChangeNotice, watchNotice } from "../governance/rulebooks/rule-notices";
import { MARKET_STATUSES } from "../market/market-status";
import { nextList, requireRows, Rows } from "../governance/routine/routine-list";

/** Each takes the fields of the command that it previews, and ignores those that no notice is made from. */
const NoticeRequest = z.discriminatedUnion("of", [
  OnRevision.extend({ of: z.literal("review"), revisableUntil: calendarDate.optional() }),
  OnRevision.extend({ of: z.literal("override"), company: identifier, clause: identifier, statement }),
  OnRevision.extend({ of: z.literal("ruling"), ruling: RulingRequest, statement }),
  OnRevision.extend({ of: z.literal("answer"), subject: z.string(), statement }),
  OnProposal.extend({ of: z.literal("event") }),
  z.object({ of: z.literal("routine"), rows: Rows }),
  z.object({
    of: z.enum(["recalculation", "new-recalculation"]),
    indexId: identifier,
    hash: identifier,
    statement,
  }),
  z.object({ of: z.literal("opening"), indexId: identifier, hash: identifier }),
  z.object({ of: z.literal("motion"), motionId: identifier }),
  z.object({ of: z.literal("rule-change"), changeId: identifier }),
  z.object({
    of: z.literal("watch-list"),
    indexId: identifier,
    country: countryCode,
    towards: z.enum([...MARKET_STATUSES, "unclassified"]).optional(),
    statement,
  }),
]);
export type NoticeRequest = z.input<typeof NoticeRequest>;
type Request = z.output<typeof NoticeRequest>;

export interface NoticePreview {
  notices: NoticeDraft[];
  /** Sent with the command as `previewed`, it has that refused if the notices would now say anything else. */
  digest: string;
}

/** What the market would be told, from the functions that the commands publish with. Only a series' insiders see it. */
export async function previewNotices(context: Context, written: unknown): Promise<NoticePreview> {
  const notices = await draft(context, parseInput(NoticeRequest, written));
  return { notices, digest: digestOf(notices) };
}

async function draft(context: Context, request: Request): Promise<NoticeDraft[]> {
  const { workspace } = context;
  const { db } = workspace;
  if (request.of === "motion") {
    const asked = requestOf(await readMotion(db, request.motionId));
    return asked ? draft(context, asked) : [];
  }
  if (request.of === "routine") {
    const proposals = (await requireRows(context, request.rows)).map(({ proposal }) => proposal);
    await recordReads(context, proposals, "Previewed its notices");
    return (await planTreatments(workspace, proposals, await nextList(db))).notices;
  }
  if ("reviewId" in request) {
    const review = await loadAsInsider(context, request);
    if (review.state === "released" || review.state === "discarded")
      throw new Refusal("conflict", "The review is closed, so it has nothing more to tell the market.");
    await recordRead(context, review, "Previewed its notices");
    if (request.of === "review")
      return (await planPublication(workspace, review, request.revisableUntil ?? null)).notices;
    const notice = decisionNotice(
      { ...(await decisionOf(context, review, request)), statement: request.statement },
      review,
    );
    return notice ? [notice] : [];
  }
  if (request.of === "event") {
    requireInsider(context, await readCommittee(db, request.series));
    const proposals = await proposalsFor(workspace, await readEvent(db, request.eventId));
    const proposal = proposals.find(({ series, hash }) => series === request.series && hash === request.hash);
    if (!proposal) throw new Refusal("conflict", "The proposal has changed since you loaded it.");
    await recordRead(
      context,
      { id: proposal.id, revisionHash: proposal.hash, publications: [] },
      "Previewed its notices",
    );
    return (await planTreatments(workspace, [proposal])).notices;
  }
  if (request.of === "rule-change") {
    const change = await readRuleChange(db, request.changeId);
    requireInsider(context, change.committee);
    return [await ruleChangeNotice(db, change)];
  }
  if (request.of === "watch-list") {
    const rulebook = await currentRulebook(workspace, request.indexId, "latest");
    requireInsider(context, await readCommittee(db, seriesOf(rulebook)));
    return [await watchNotice(db, rulebook, request)];
  }
  const family = await reviewingRulebook(workspace, request.indexId, "latest");
  requireInsider(context, await readCommittee(db, seriesOf(family)));
  if (request.of === "opening") {
    const motion = await latestMotion(db, openingSubject(family.id, await releasedOpening(db, family.id)));
    if (motion?.hash !== request.hash)
      throw new Refusal("conflict", "The opening has changed since you loaded it.");
    return (await planOpening(workspace, request.hash)).notices;
  }
  const due = await dueRecalculation(workspace, family.id);
  if (due?.hash !== request.hash)
    throw new Refusal("conflict", "The inputs have changed since. Check the recalculation again.");
  await recordRead(
    context,
    { id: recalculationSubject(due.last), revisionHash: due.hash, publications: [] },
    "Previewed its notices",
  );
  const worded =
    request.of === "recalculation" ? await latestMotion(db, recalculationSubject(due.last)) : request;
  return [await recalculationNotice(workspace, { ...due, family }, worded?.statement)];
}

function requestOf({ id, kind, subjectId, indexId, hash, committee }: Motion): Request | null {
  if (kind === "delegation" || kind === "launch") return null;
  if (kind === "review") return { of: kind, reviewId: subjectId, revisionHash: hash };
  if (kind === "event")
    return { of: kind, eventId: eventOfTreatment(subjectId) ?? 0, series: committee.series, hash };
  return kind === "rule-change" ? { of: kind, changeId: id } : { of: kind, indexId: indexId ?? "", hash };
}

async function decisionOf(
  { workspace }: Context,
  review: Review,
  request: Request & { of: "override" | "ruling" | "answer" },
): Promise<PublicDecision> {
  const { result, rulebook, manifest } = review;
  if (request.of === "override") {
    const outcome = findCompany(result, request.company);
    return {
      kind: "override",
      action: overrideFor(outcome),
      companyName: outcome.name,
      clause: request.clause,
    };
  }
  if (request.of === "ruling") {
    const checked = await checkRuling(workspace, review, request.ruling);
    return { kind: "ruling", ...checked, clause: checked.ruling.clause };
  }
  const item = checklist(result, rulebook, manifest.decisions).find(
    ({ subject }) => subject === request.subject,
  );
  if (!item) throw new Refusal("conflict", "That item is not open on this revision.");
  return item;
}

function requireInsider({ actor }: Context, committee: Committee): void {
  if (!isInsider(committee, actor))
    throw new Refusal("forbidden", `This is for the committee and the managers of ${committee.series}.`);
}
