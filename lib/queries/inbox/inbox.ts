import type { Context } from "../../governance/command";
import { manages } from "../../governance/committees/committee";
import { may } from "../../governance/roles";
import { datesOfReview, endsBefore } from "../../rulebook/rule-versions";
import { day, monthName } from "../../wording/format";
import { accessTasks } from "./access-tasks";
import { eventTasks } from "./event-tasks";
import { governanceTasks } from "./governance-tasks";
import type { IndexStatus } from "../indices/index-status";
import { liveTasks } from "./live-tasks";
import { taskFor } from "./next-step";
import { webhookTasks } from "./webhook-tasks";
import { listPeople, staffingGap } from "../people";
import { overdueTasks, DAYS_TO_OPEN } from "../schedule/key-dates";
import { addDays } from "../../market/calendar-date";
import { byDeadline, deadline, reviewDeadline } from "./deadline";
import type { InboxItem } from "./inbox-item";

/** Everything that is waiting for this person: what cannot wait, and then the rest by deadline. */
export async function inbox(context: Context, indices: readonly IndexStatus[]): Promise<InboxItem[]> {
  const { workspace, actor } = context;
  const items = indices
    .filter(({ rulebook }) => rulebook.reviewedWith === undefined)
    .flatMap(
      ({
        rulebook,
        underWay,
        released,
        opening,
        nextMonth,
        versions,
        today,
        awaitsParent,
        committee,
      }): InboxItem[] => {
        if (underWay.length > 0)
          return underWay.flatMap((review) => {
            const task = taskFor(review, actor);
            const title = `${rulebook.name}, ${monthName(review.month)}${review.releasedHash ? ` (${review.manifest.amends?.kind})` : ""}`;
            return task
              ? {
                  title,
                  detail: task.detail,
                  action: task.action,
                  href: `/reviews/${review.id}${task.tab}`,
                  due: reviewDeadline(review),
                  departs: review.question.departs,
                }
              : [];
          });
        const title = `${rulebook.name}, ${monthName(nextMonth)}`;
        const { cutOff } = datesOfReview(versions, nextMonth);
        if (
          !(released ?? opening) ||
          awaitsParent ||
          endsBefore(versions, nextMonth) ||
          (cutOff >= today && !rulebook.fedBy?.derived) ||
          !manages(committee, actor)
        )
          return [];
        return [
          {
            title,
            detail: rulebook.fedBy?.derived
              ? "Its parent has been released."
              : `Its cut-off was on ${day(cutOff)}.`,
            action: "Open the review",
            href: `/reviews/new?index=${rulebook.id}`,
            due: deadline(addDays(cutOff, DAYS_TO_OPEN), today),
          },
        ];
      },
    );

  items.unshift(...(await accessTasks(context)), ...(await webhookTasks(context)));
  items.push(...(await eventTasks(context)), ...(await governanceTasks(context)));
  const urgent = [...(await liveTasks(context)), ...(await overdueTasks(context, indices))];
  const gap = may(actor, "administer") && staffingGap(await listPeople(workspace));
  if (gap)
    urgent.unshift({ title: "Add your committee", detail: gap, action: "Add people", href: "/people" });
  if (
    may(actor, "prepare") &&
    indices.every(({ open, released, opening, embargoed }) => !open && !released && !opening && !embargoed)
  ) {
    const detail =
      "Upload the securities, the current members and exchange rates, and the rules propose the changes. An index that is already running elsewhere is brought in from its own page instead.";
    items.push({
      title: "Run your first review",
      detail,
      action: "Upload market data",
      href: "/reviews/new",
    });
  }
  return [...urgent, ...byDeadline(items)];
}
