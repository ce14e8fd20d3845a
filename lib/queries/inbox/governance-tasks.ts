import type { Context } from "../../governance/command";
import { manages, sitsOn } from "../../governance/committees/committee";
import { may } from "../../governance/roles";
import { monthsAfter } from "../../market/calendar-date";
import { counted, day } from "../../wording/format";
import { listCommittees } from "../committees";
import type { InboxItem } from "./inbox-item";
import { motionTasks } from "./motion-task";
import { listFollowUps } from "../notices";
import { deadline, type Deadline } from "./deadline";

/** What awaits someone outside the reviews themselves. */
export async function governanceTasks(context: Context): Promise<InboxItem[]> {
  const { workspace, actor } = context;
  const committees = await listCommittees(workspace);
  const items: InboxItem[] = [];
  const add = (title: string, detail: string, action: string, href: string, due?: Deadline): unknown =>
    items.push({ title, detail, action, href, due });

  items.push(...(await motionTasks(context)));
  for (const { id, kind, appellant, receivedOn, handlerId } of await workspace.db.appeal.findMany({
    where: { outcome: null },
  })) {
    const action =
      handlerId === actor.id ? "Decide it" : handlerId === null && may(actor, "administer") && "Assign it";
    if (action)
      add(
        `${kind === "appeal" ? "Appeal" : "Complaint"} from ${appellant}`,
        `Received on ${day(receivedOn)}.`,
        action,
        `/appeals#${id}`,
      );
  }
  for (const committee of committees) {
    const { series, ruleReviewDue: due, chairId, today } = committee;
    if (due && due <= monthsAfter(today, 1) && sitsOn(committee, actor) && (chairId ?? actor.id) === actor.id)
      add(
        `Yearly review of the ${series} rules`,
        "The committee looks at its rules once a year.",
        "Record it",
        "/committees",
        deadline(due, today),
      );
  }
  const managed = committees
    .filter((committee) => manages(committee, actor))
    .flatMap(({ indices }) => indices.map(({ id }) => id));
  const open = (await listFollowUps(context, { closedAt: null })).filter(({ indexId }) =>
    managed.includes(indexId),
  );
  if (open[0])
    add(`${counted(open.length, "follow-up")} open`, open[0].title, "See the follow-ups", "/notices");
  const unset = committees.filter(({ chairId, ruleReviewDue }) => ruleReviewDue && !chairId);
  if (unset.length > 0 && may(actor, "administer"))
    add(
      "Set up the committees",
      `No chair has been named for ${unset.map(({ series }) => series).join(", ")}.`,
      "Set them up",
      "/committees",
    );
  return items;
}
