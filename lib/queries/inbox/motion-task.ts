import type { Question } from "../../governance/committees/motion";
import { tally, whyOutOfReach } from "../../governance/committees/tally";
import { waitsFor } from "../../governance/committees/waits-for";
import type { Actor } from "../../governance/roles";
import type { InboxItem } from "./inbox";

/** What a motion of any kind is waiting for this person to do, if anything. */
export function motionTask(question: Question, actor: Actor): InboxItem | null {
  const { title, path: href, committee } = question;
  const { approvers, needed, rule } = tally(question);
  const outOfReach = whyOutOfReach(question);
  switch (waitsFor(question, actor)) {
    case "vote": {
      const action = rule === "weights" ? "Sign off the weights" : "Review and vote";
      return {
        title,
        detail: outOfReach ?? `${approvers.length} of ${needed} approvals so far.`,
        action,
        href,
      };
    }
    case "release":
      return { title, detail: "The committee has approved it.", action: "Release it", href };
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
