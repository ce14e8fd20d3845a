import { manages, readCommittee, seriesOf } from "../governance/committees/committee";
import { eventOfTreatment } from "../governance/events/stored-event";
import { listMotions, whyNotCarried, whyNotVoteOn, type Motion } from "../governance/committees/motion";
import { loadReview } from "../governance/reviews/load-review";
import { whyNotVote } from "../governance/reviews/policy";
import { OPEN_STATES } from "../governance/reviews/standing";
import type { Actor } from "../governance/roles";
import { currentRulebook } from "../governance/rulebooks/current-rulebook";
import { readRuleChange, whyNotBallot } from "../governance/rulebooks/rule-changes";
import type { Workspace } from "../governance/workspace";
import { monthName } from "../wording/format";

/**
 * Something that waits for someone. E-mail leaves the embargo's reach, so the words come only from the names of
 * indices and series, months and numbers: never from a title, a note, a reason or a result.
 */
export interface Awaiting {
  /** Each person is told once of each. */
  occasion: string;
  subject: string;
  path: string;
  awaits: (person: Actor) => boolean;
}

/** A rejected motion stays rejected for ever, but is news for only so long. */
const NEWS_MS = 7 * 86_400_000;

export async function listAwaiting(workspace: Workspace): Promise<Awaiting[]> {
  const found: Awaiting[] = [];
  for (const list of [holds, reviews, motions, ruleChanges, appeals]) found.push(...(await list(workspace)));
  return found;
}

async function reviews(workspace: Workspace): Promise<Awaiting[]> {
  const found: Awaiting[] = [];
  for (const { id } of await workspace.db.review.findMany({
    where: { state: { in: OPEN_STATES }, submissions: { some: {} } },
    select: { id: true },
  })) {
    const review = await loadReview(workspace, id);
    const { submission, voided, committee, tally, stage } = review;
    const add = (step: string, awaits: Awaiting["awaits"]): unknown =>
      found.push({
        occasion: `submission ${(submission ?? voided)?.id} ${step}`,
        subject: `${review.rulebook.name}, ${monthName(review.month)}: the review ${step}`,
        path: `/reviews/${id}/approval`,
        awaits,
      });
    const managers = (person: Actor): boolean => manages(committee, person);
    if (voided?.votes.some(({ choice }) => choice === "send-back")) add("was sent back", managers);
    else if (submission && !tally.met) add("awaits your vote", (person) => !whyNotVote(review, person));
    else if (submission && stage !== "announced") add("has been approved", managers);
  }
  return found;
}

async function motions(workspace: Workspace): Promise<Awaiting[]> {
  const { db } = workspace;
  const standing = await listMotions(db, { outcome: null });
  const since = new Date(workspace.now().getTime() - NEWS_MS);
  for (const { motion } of await db.motionVote.findMany({
    where: { choice: "reject", at: { gte: since } },
    select: { motion: { select: { id: true, subjectId: true } } },
  })) {
    const latest = (await listMotions(db, { subjectId: motion.subjectId })).at(-1);
    if (latest?.id === motion.id) standing.push(latest);
  }
  return standing.map((motion) => {
    const { id, series, subjectId, path, committee } = motion;
    const event = eventOfTreatment(subjectId);
    const step = stepOf(motion);
    return {
      occasion: `motion ${id} ${step}`,
      subject: `${series}: ${event === null ? "a proposal" : `the treatment of event ${event}`} ${step}`,
      path,
      awaits: (person) =>
        step === "awaits your vote" ? !whyNotVoteOn(motion, person) : manages(committee, person),
    };
  });
}

function stepOf(motion: Motion): "was sent back" | "awaits your vote" | "has been approved" {
  if (motion.outcome === "rejected") return "was sent back";
  return whyNotCarried(motion) ? "awaits your vote" : "has been approved";
}

async function holds(workspace: Workspace): Promise<Awaiting[]> {
  const found: Awaiting[] = [];
  const held = await workspace.db.liveSpell.findMany({ where: { kind: "held", endedAt: null } });
  for (const { id, indexId } of held) {
    const rulebook = await currentRulebook(workspace, indexId);
    const committee = await readCommittee(workspace.db, seriesOf(rulebook));
    found.push({
      occasion: `hold ${id}`,
      subject: `${rulebook.name} is held until a manager releases it`,
      path: `/live?index=${indexId}`,
      awaits: (person) => manages(committee, person),
    });
  }
  return found;
}

async function ruleChanges({ db }: Workspace): Promise<Awaiting[]> {
  const found: Awaiting[] = [];
  for (const { id } of await db.ruleChange.findMany({ where: { state: "proposed" }, select: { id: true } })) {
    const change = await readRuleChange(db, id);
    found.push({
      occasion: `rule-change ${id}`,
      subject: `${change.from.name}: a change of rules awaits your vote`,
      path: `/rule-changes/${id}`,
      awaits: (person) => !whyNotBallot(change, person),
    });
  }
  return found;
}

async function appeals({ db }: Workspace): Promise<Awaiting[]> {
  return (await db.appeal.findMany({ where: { outcome: null } })).map(({ id, kind, handlerId }) => ({
    occasion: `appeal ${id}`,
    subject: `${kind === "appeal" ? "An appeal" : "A complaint"} awaits your decision`,
    path: `/appeals#${id}`,
    awaits: (person) => person.id === handlerId,
  }));
}
