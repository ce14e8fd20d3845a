import type { Queries } from "../../db/database";
import type { Opening } from "../../history/opening";
import type { LogEvent } from "../../ledger/append";
import { upgradeSince } from "../../versions/upgrade-since";
import { whyPutAgain } from "../../wording/explain-upgrade";
import { ifReady } from "../derive";
import { proposalsFor } from "../events/proposal";
import { eventOfTreatment, readEvent } from "../events/stored-event";
import { dueRecalculation } from "../levels/recalculation";
import { whyNotOpen } from "../openings/policy";
import { reviewSubject } from "../reviews/review-subject";
import { whyTooLate } from "../routine/delegation";
import { ruleChangeSubject } from "../rulebooks/rule-change-subject";
import type { Workspace } from "../workspace";
import { listMotions, type Choice, type Motion, type Question } from "./motion";
import { SUBJECT_KINDS, type SubjectKind } from "./subject-kinds";

/** Something that was done to a motion, with the log entry that says so. */
export interface Step {
  entry: LogEvent;
  /** Set if it was a vote. */
  choice?: Choice;
}

/** What only a motion's subject knows. */
export interface Subject {
  /** Whatever may have moved since the motion was put. */
  terms: Partial<Pick<Question, "title" | "departs" | "needsChair" | "obstacle">>;
  /** Its name in the log. */
  logged: string;
  /** Its name in an e-mail, which leaves the embargo's reach: never a title, a note or a result. */
  mailed: string;
  /** Runs in the step's transaction, after it. It keeps the subject in step, and gives the entries to log. */
  follow: (tx: Queries, step: Step, now: Date) => Promise<LogEvent[]>;
}

type Loader = (workspace: Workspace, motion: Motion) => Partial<Subject> | Promise<Partial<Subject>>;

/** A kind needs an entry here only where it differs from the defaults in `subjectOf`. */
const LOADERS: Partial<Record<SubjectKind, Loader>> = {
  review: reviewSubject,
  "rule-change": ruleChangeSubject,
  async delegation(workspace, { id }) {
    return { terms: { obstacle: await whyTooLate(workspace, id) } };
  },
  async opening({ db, blobs }, { hash, outcome }) {
    return { terms: { obstacle: outcome ? null : await whyNotOpen(db, await blobs.json<Opening>(hash)) } };
  },
  async recalculation(workspace, motion) {
    const { indexId, hash } = motion;
    const { value: due, pending } = await ifReady(workspace, (own) => dueRecalculation(own, indexId ?? ""));
    const moved = !pending && due?.hash !== hash;
    const upgrade = upgradeSince(motion);
    const cause = upgrade
      ? whyPutAgain(upgrade)
      : "Its inputs have changed since it was put to the committee.";
    return {
      terms: { obstacle: moved ? cause : null },
    };
  },
  async event(workspace, motion) {
    const { committee, subjectId, hash, outcome } = motion;
    const eventId = eventOfTreatment(subjectId) ?? 0;
    const mailed = `${committee.series}: the treatment of event ${eventId}`;
    const upgrade = outcome === null && upgradeSince(motion);
    if (!upgrade) return { mailed };
    // The vote is on what the treatment would change, so it outlasts an upgrade unless that comes out differently.
    const proposals = await proposalsFor(workspace, await readEvent(workspace.db, eventId));
    const stands = proposals.some((proposal) => proposal.id === subjectId && proposal.hash === hash);
    return { mailed, terms: { obstacle: stands ? null : whyPutAgain(upgrade) } };
  },
};

export async function subjectOf(workspace: Workspace, motion: Motion): Promise<Subject> {
  return {
    terms: {},
    logged: `“${motion.title}”`,
    mailed: `${motion.committee.series}: a ${SUBJECT_KINDS[motion.kind].noun}`,
    follow: (_, { entry }) => Promise.resolve([entry]),
    ...(await LOADERS[motion.kind]?.(workspace, motion)),
  };
}

/** Motions of any kind, each on the terms that its subject gives it now. It heeds no embargo. */
export async function currentMotions(
  workspace: Workspace,
  where: Parameters<typeof listMotions>[1],
): Promise<(Motion & Pick<Subject, "mailed">)[]> {
  const found = [];
  for (const motion of await listMotions(workspace.db, where)) {
    const { terms, mailed } = await subjectOf(workspace, motion);
    found.push({ ...motion, ...terms, mailed });
  }
  return found;
}
