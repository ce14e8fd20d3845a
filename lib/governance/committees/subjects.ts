import type { Opening } from "../../history/opening";
import { upgradeSince } from "../../versions/upgrade-since";
import { whyPutAgain } from "../../wording/explain-upgrade";
import { ifReady } from "../derive";
import { awaiting } from "../events/awaiting";
import { eventOfTreatment } from "../events/stored-event";
import { dueRecalculation } from "../levels/recalculation";
import { whyNotOpen } from "../openings/policy";
import { reviewSubject } from "../reviews/review-subject";
import { whyTooLate } from "../routine/delegation";
import { ruleChangeSubject } from "../rulebooks/rule-change-subject";
import type { Workspace } from "../workspace";
import { listMotions, type Motion } from "./motion";
import { SUBJECT_KINDS, type SubjectKind } from "./subject-kinds";
import type { Subject } from "./subject";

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
    return { terms: { obstacle: moved ? whyPutAgain(upgradeSince(motion)) : null } };
  },
  async event(workspace, motion) {
    const { committee, subjectId, outcome } = motion;
    const eventId = eventOfTreatment(subjectId);
    // The vote is on what the treatment would change, so it outlasts new data or an upgrade that leaves that as it is.
    const proposed = outcome ? [] : [...(await awaiting(workspace)).proposed];
    const own = proposed
      .find(([{ id }]) => id === eventId)?.[1]
      .find(({ series }) => series === committee.series);
    const moved = !outcome && own?.stage !== "in-committee";
    return {
      mailed: `${committee.series}: the treatment of event ${eventId}`,
      terms: { obstacle: moved ? whyPutAgain(upgradeSince(motion)) : null },
    };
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
