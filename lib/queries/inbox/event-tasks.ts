import type { Context } from "../../governance/command";
import { manages, readCommittee } from "../../governance/committees/committee";
import { groupBy } from "../../market/group-by";
import { day, together } from "../../wording/format";
import { noticeDeadlines } from "../events/live-events";
import type { InboxItem } from "./inbox";

/** A treatment that is with the committee reaches the inbox as a motion. */
export async function eventTasks(context: Context): Promise<InboxItem[]> {
  const open = (await noticeDeadlines(context)).filter(({ standing }) => standing.stage !== "in-committee");
  const managed = new Set<string>();
  for (const series of new Set(open.map(({ standing }) => standing.series)))
    if (manages(await readCommittee(context.workspace.db, series), context.actor)) managed.add(series);
  const waiting = open.filter(({ standing }) => managed.has(standing.series));
  return [...groupBy(waiting, ({ event }) => event)].map(([{ id, title }, own]) => {
    const [by] = own.flatMap(({ standing }) => standing.noticeBy ?? []).sort();
    const outdated = own.some(({ standing }) => standing.stage === "outdated");
    const where = together(own.map(({ standing }) => standing.series));
    return {
      title,
      detail: outdated
        ? `What was released for ${where} is out of date.`
        : `It touches ${where}.${by ? ` Notice is due by ${day(by)}.` : ""}`,
      action: "Treat the event",
      href: `/events/${id}`,
    };
  });
}
