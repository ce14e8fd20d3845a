import type { Context } from "../../governance/command";
import { manages, readCommittee } from "../../governance/committees/committee";
import { latestDelegations } from "../../governance/routine/delegation";
import { isAskedToCheck } from "../../governance/routine/policy";
import type { RoutineRow } from "../../governance/routine/routine-list";
import { daysOf } from "../../governance/routine/work-out-together";
import { readClocks } from "../../governance/rulebooks/today";
import { addDays } from "../../market/calendar-date";
import { counted, day } from "../../wording/format";
import { routineWork } from "../events/open-proposals";
import type { InboxItem } from "./inbox-item";
import { deadline, lastDayBefore } from "./deadline";

/** So many days before a delegation ends, its managers are reminded to have it renewed. */
const RENEWAL_DAYS = 30;

/** However long the routine list is, it takes one line for each thing to be done with it. */
export async function routineTasks(context: Context): Promise<InboxItem[]> {
  const { workspace, actor } = context;
  const { routine } = await routineWork(context);
  const people = routine.length > 0 ? await workspace.db.user.findMany({ where: { active: true } }) : [];
  const { todayOf } = await readClocks(workspace);
  const task = (rows: readonly RoutineRow[], what: string, action: string): InboxItem[] => {
    const [first] = rows.flatMap(({ proposal }) => daysOf(proposal)).sort();
    const due = lastDayBefore(first ? [first] : [], todayOf(rows[0]?.proposal.series ?? ""));
    const title = `${counted(rows.length, "routine change")} ${what}`;
    return first
      ? [{ title, detail: `The first takes effect on ${day(first)}.`, action, href: "/today#list", due }]
      : [];
  };
  return [
    ...task(
      routine.filter(({ state, proposal }) => state !== "submitted" && manages(proposal.committee, actor)),
      "to submit",
      "Open the list",
    ),
    ...task(
      routine.filter(
        ({ state, submitted, proposal }) =>
          state === "submitted" && isAskedToCheck(proposal.committee, submitted?.by.id ?? "", actor, people),
      ),
      "to check",
      "Check the list",
    ),
    ...(await renewals(context)),
  ];
}

async function renewals({ workspace, actor }: Context): Promise<InboxItem[]> {
  const items: InboxItem[] = [];
  for (const { id, series, until, state } of (await latestDelegations(workspace)).values()) {
    if (state !== "in-force") continue;
    const today = (await readClocks(workspace)).todayOf(series);
    if (until > addDays(today, RENEWAL_DAYS)) continue;
    const proposed = await workspace.db.motion.count({
      where: { kind: "delegation", series, outcome: null },
    });
    if (proposed === 0 && manages(await readCommittee(workspace.db, series), actor))
      items.push({
        title: `Delegation ${id} ends on ${day(until)}`,
        detail: `After that, every treatment in ${series} needs its committee's vote.`,
        action: "Propose another",
        href: "/committees",
        due: deadline(until, today),
      });
  }
  return items;
}
