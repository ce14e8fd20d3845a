import type { Context } from "../../governance/command";
import type { Question } from "../../governance/committees/question";
import { SUBJECT_KINDS } from "../../governance/committees/subject-kinds";
import { currentMotions } from "../../governance/committees/subjects";
import { tally, whyOutOfReach } from "../../governance/committees/tally";
import { waitsFor } from "../../governance/committees/waits-for";
import { may, type Actor } from "../../governance/roles";
import { counted } from "../../wording/format";
import type { InboxItem } from "./inbox";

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
  const tasks = motions.flatMap((motion) =>
    several && votes.includes(motion) ? [] : (motionTask(motion, actor) ?? []),
  );
  if (several)
    tasks.push({
      title: `${counted(votes.length, "treatment")} of events`,
      detail: "You can vote on them together.",
      action: "Vote on them",
      href: "/events",
    });
  return [...new Map(tasks.map((task) => [task.title + task.href, task])).values()];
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
