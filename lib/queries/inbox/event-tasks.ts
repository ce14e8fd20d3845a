import type { Context } from "../../governance/command";
import { manages, readCommittee } from "../../governance/committees/committee";
import { whyMisdated, listEvents, treatmentId } from "../../governance/events/stored-event";
import { recordedEvents } from "../../governance/events/recorded-events";
import { may } from "../../governance/roles";
import { groupBy } from "../../market/group-by";
import { whyTreatedOtherwise } from "../../wording/explain-upgrade";
import { day, together } from "../../wording/format";
import { noticeDeadlines, quartersToOpen, type Standing } from "../events/live-events";
import { routineWork } from "../events/open-proposals";
import type { InboxItem } from "./inbox-item";
import { routineTasks } from "./routine-tasks";
import { readClocks } from "../../governance/rulebooks/today";
import { byDeadline, deadline, lastDayBefore } from "./deadline";

/** A treatment that is with the committee reaches the inbox as a motion, and a routine one as part of the list. */
export async function eventTasks(context: Context): Promise<InboxItem[]> {
  const { covered } = await routineWork(context);
  const open = (await noticeDeadlines(context)).filter(
    ({ event, standing }) =>
      standing.stage !== "in-committee" && !covered.has(treatmentId(event.id, standing.series)),
  );
  const { todayOf } = await readClocks(context.workspace);
  const managed = new Set<string>();
  for (const series of new Set(open.map(({ standing }) => standing.series)))
    if (manages(await readCommittee(context.workspace.db, series), context.actor)) managed.add(series);
  const waiting = open.filter(({ standing }) => managed.has(standing.series));
  const treatments = [...groupBy(waiting, ({ event }) => event)].map(([{ id, title }, own]) => {
    const standings = own.map(({ standing }) => standing);
    const outdated = standings.filter(({ stage }) => stage === "outdated");
    const fresh = standings.filter(({ stage }) => stage !== "outdated");
    const named = (some: readonly Standing[]): string => together(some.map(({ series }) => series));
    const [first] = byDeadline(
      fresh.map(({ series, noticeBy }) => ({
        due: noticeBy ? deadline(noticeBy, todayOf(series)) : undefined,
      })),
    );
    const upgrade = outdated.find((standing) => standing.upgrade)?.upgrade;
    const sentences = [
      outdated.length > 0 && `What was released for ${named(outdated)} is out of date.`,
      upgrade && whyTreatedOtherwise(upgrade),
      fresh.length > 0 && `It touches ${named(fresh)}.`,
      first?.due && `Notice is due by ${day(first.due.date)}.`,
    ];
    return {
      title,
      detail: sentences.filter(Boolean).join(" "),
      action: "Review the event",
      href: `/events/${id}`,
      due: first?.due,
    };
  });
  const quarters = (may(context.actor, "prepare") ? await quartersToOpen(context) : []).map(
    ({ title, series, unreleased }) => ({
      title,
      detail: `The market data or another index's review has deletions or new figures for ${together(series)}.`,
      action: "Open the update",
      href: "/events",
      due: lastDayBefore(
        unreleased.map(({ from }) => from),
        todayOf(series[0] ?? ""),
      ),
    }),
  );
  return [...(await misdatedEvents(context)), ...quarters, ...(await routineTasks(context)), ...treatments];
}

async function misdatedEvents({ workspace, actor }: Context): Promise<InboxItem[]> {
  if (!may(actor, "prepare")) return [];
  const { misdated } = await recordedEvents(workspace);
  if (misdated.length === 0) return [];
  const where = { id: { in: misdated.map(({ id }) => id) } };
  return (await listEvents(workspace.db, { where })).flatMap((event) => {
    const detail = whyMisdated(event);
    return detail ? { title: event.title, detail, action: "Put it right", href: `/events/${event.id}` } : [];
  });
}
