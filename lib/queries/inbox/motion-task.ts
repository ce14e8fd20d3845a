import type { Context } from "../../governance/command";
import type { Question } from "../../governance/committees/question";
import { SUBJECT_KINDS } from "../../governance/committees/subject-kinds";
import { currentMotions } from "../../governance/committees/subjects";
import { tally, whyOutOfReach } from "../../governance/committees/tally";
import { waitsFor } from "../../governance/committees/waits-for";
import { may, type Actor } from "../../governance/roles";
import { counted } from "../../wording/format";
import type { InboxItem } from "./inbox-item";
import { treatmentId } from "../../governance/events/stored-event";
import { readClocks } from "../../governance/rulebooks/today";
import { addDays, type CalendarDate } from "../../market/calendar-date";
import { groupBy } from "../../market/group-by";
import { noticeDeadlines } from "../events/live-events";
import { byDeadline, deadline, type Deadline } from "./deadline";

/** More treatments than this that await one vote take a single line. */
const LISTED_SINGLY = 2;

export async function motionTasks(context: Context): Promise<InboxItem[]> {
  const { workspace, actor } = context;
  // A review has its own line in the inbox, but not for an administrator, who is outside its embargo.
  const kind = may(actor, "administer") ? undefined : { not: "review" };
  const motions = (await currentMotions(workspace, { outcome: null, kind }))
    .filter((motion) => motion.kind !== "review" || waitsFor(motion, actor) === "seats")
    // A treatment that has changed since it was submitted is back among its managers' events.
    .filter((motion) => motion.kind !== "event" || !motion.obstacle);
  const votes = motions.filter((motion) => motion.kind === "event" && waitsFor(motion, actor) === "vote");
  const several = votes.length > LISTED_SINGLY;
  const dues = await motionDeadlines(context, motions);
  const tasks = motions.flatMap((motion): InboxItem[] => {
    const task = !(several && votes.includes(motion)) && motionTask(motion, actor);
    if (!task) return [];
    // An administrator is told nothing of what the vote is on.
    return [
      waitsFor(motion, actor) === "seats"
        ? task
        : { ...task, due: dues.get(motion), departs: departs(motion) },
    ];
  });
  if (several)
    tasks.push({
      title: `${counted(votes.length, "treatment")} of events`,
      detail: "You can vote on them together.",
      action: "Vote on them",
      href: "/events",
      due: byDeadline(votes.map((motion) => ({ due: dues.get(motion) })))[0]?.due,
      departs: votes.some(departs),
    });
  // An event has a motion in each series, and one line, which has the nearest deadline.
  return [...groupBy(byDeadline(tasks), ({ title, href }) => title + href).values()].flatMap(
    ([first, ...others]) =>
      first ? { ...first, departs: [first, ...others].some((task) => task.departs) } : [],
  );
}

/** A change of rules and a delegation need the higher quorum too, but set no rule aside. */
function departs({ kind, departs: higher }: Question): boolean {
  return higher && kind !== "rule-change" && kind !== "delegation";
}

/** A treatment is due by the day of its notice, and a change of rules before it is to apply. */
async function motionDeadlines(
  context: Context,
  motions: readonly Question[],
): Promise<Map<Question, Deadline>> {
  const { workspace } = context;
  const dates = new Map<string, CalendarDate | null>();
  if (motions.some(({ kind }) => kind === "event"))
    for (const { event, standing } of await noticeDeadlines(context))
      dates.set(treatmentId(event.id, standing.series), standing.noticeBy);
  const changes = motions.flatMap(({ kind, subjectId }) => (kind === "rule-change" ? subjectId : []));
  for (const { id, effectiveOn } of await workspace.db.ruleChange.findMany({
    where: { id: { in: changes } },
    select: { id: true, effectiveOn: true },
  }))
    dates.set(id, addDays(effectiveOn, -1));
  const { todayOf } = await readClocks(workspace);
  return new Map(
    motions.flatMap((motion) => {
      const date = dates.get(motion.subjectId);
      return date ? [[motion, deadline(date, todayOf(motion.committee.series))] as const] : [];
    }),
  );
}

/** What a motion of any kind is waiting for this person to do, if anything. */
export function motionTask(question: Question, actor: Actor): InboxItem | null {
  const { title, path: href, committee, kind, obstacle } = question;
  const { approvers, needed, rule } = tally(question);
  const outOfReach = whyOutOfReach(question);
  switch (waitsFor(question, actor)) {
    case "vote": {
      const ofReview = rule === "weights" ? "Sign off the weights" : "Review and vote";
      const action = kind === "review" ? ofReview : `Vote on the ${SUBJECT_KINDS[kind].noun}`;
      return {
        title,
        detail: outOfReach ?? `${approvers.length} of ${needed} approvals so far.`,
        action,
        href,
      };
    }
    case "release":
      return { title, detail: "The committee has approved it.", action: "Release it", href };
    case "obstacle": {
      const action = kind === "rule-change" ? "Record the consultation" : "Submit it again";
      return { title, detail: obstacle ?? "", action, href };
    }
    case "out-of-reach":
      return { title, detail: `Its quorum is out of reach. ${outOfReach}`, action: "See the vote", href };
    case "seats":
      return {
        title: `The ${committee.series} committee cannot reach its quorum`,
        detail: "Too few of its members can vote on something that is before it.",
        action: "Change the committee",
        href: "/committees",
      };
    default:
      return null;
  }
}
