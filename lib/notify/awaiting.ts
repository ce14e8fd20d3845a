import { listAccessRequests, whyNotDecide } from "../governance/access/access-requests";
import { manages, readCommittee, seriesOf } from "../governance/committees/committee";
import { latestMotion } from "../governance/committees/motion";
import { SUBJECT_KINDS } from "../governance/committees/subject-kinds";
import { currentMotions } from "../governance/committees/subjects";
import { standingVotes } from "../governance/committees/tally";
import { waitsFor, type Wait } from "../governance/committees/waits-for";
import type { Actor } from "../governance/roles";
import { latestDelegations } from "../governance/routine/delegation";
import { isAskedToCheck } from "../governance/routine/policy";
import { currentRulebook } from "../governance/rulebooks/current-rulebook";
import type { Workspace } from "../governance/workspace";
import { groupBy } from "../market/group-by";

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
  for (const list of [holds, openMotions, rejections, routineChecks, appeals, accessRequests])
    found.push(...(await list(workspace)));
  return found;
}

const NEWS: Readonly<Record<Exclude<Wait, "obstacle">, string>> = {
  vote: "awaits your vote",
  release: "has been approved",
  "out-of-reach": "cannot reach its quorum",
  seats: "has too few members who can vote",
};

async function openMotions(workspace: Workspace): Promise<Awaiting[]> {
  return (await currentMotions(workspace, { outcome: null })).flatMap((motion) => {
    const { id, votes, mailed, committee, path } = motion;
    // A changed vote can undo what people were told, so the same state is then news again.
    const changed = votes.length - standingVotes(votes).length;
    return Object.entries(NEWS).map(([wait, news]) => ({
      occasion: `motion ${id} ${news}${changed > 0 && wait !== "vote" ? ` ${changed}` : ""}`,
      subject: `${wait === "seats" ? `The ${committee.series} committee` : mailed} ${news}`,
      path: wait === "seats" ? "/committees" : path,
      awaits: (person) => waitsFor(motion, person) === wait,
    }));
  });
}

async function rejections(workspace: Workspace): Promise<Awaiting[]> {
  const found: Awaiting[] = [];
  const closedAt = { gte: new Date(workspace.now().getTime() - NEWS_MS) };
  for (const motion of await currentMotions(workspace, { outcome: "rejected", closedAt })) {
    const { id, kind, subjectId, mailed, path, committee } = motion;
    const news = `was ${SUBJECT_KINDS[kind].rejection}`;
    if ((await latestMotion(workspace.db, subjectId))?.id === id)
      found.push({
        occasion: `motion ${id} ${news}`,
        subject: `${mailed} ${news}`,
        path,
        awaits: (person) => manages(committee, person),
      });
  }
  return found;
}

/** One message for each submission, however many rows and series it has. */
async function routineChecks(workspace: Workspace): Promise<Awaiting[]> {
  const { db } = workspace;
  const inForce = [...(await latestDelegations(workspace)).values()].filter(
    ({ state }) => state === "in-force",
  );
  const rows = await db.routineRow.findMany({
    where: { leftOutBy: null, delegationId: { in: inForce.map(({ id }) => id) } },
    distinct: ["byId", "at", "series"],
  });
  const people = rows.length > 0 ? await db.user.findMany({ where: { active: true } }) : [];
  const found: Awaiting[] = [];
  for (const [submission, own] of groupBy(rows, ({ byId, at }) => `${byId} ${at.toISOString()}`)) {
    const committees = await Promise.all(own.map(({ series }) => readCommittee(db, series)));
    found.push({
      occasion: `routine ${submission}`,
      subject: "The routine list awaits your check",
      path: "/today#list",
      awaits: (person) =>
        committees.some((committee) => isAskedToCheck(committee, own[0]?.byId ?? "", person, people)),
    });
  }
  return found;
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

async function appeals({ db }: Workspace): Promise<Awaiting[]> {
  return (await db.appeal.findMany({ where: { outcome: null } })).map(({ id, kind, handlerId }) => ({
    occasion: `appeal ${id}`,
    subject: `${kind === "appeal" ? "An appeal" : "A complaint"} awaits your decision`,
    path: `/appeals#${id}`,
    awaits: (person) => person.id === handlerId,
  }));
}

async function accessRequests(workspace: Workspace): Promise<Awaiting[]> {
  return (await listAccessRequests(workspace, { outcome: null })).map((request) => ({
    occasion: `access ${request.id}`,
    subject: "A request for access awaits your consent",
    path: `/committees#${request.id}`,
    awaits: (person) => !whyNotDecide(request, person),
  }));
}
