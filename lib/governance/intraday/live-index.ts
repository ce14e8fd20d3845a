import type { Opening } from "../../intraday/opening";
import { sessionOn, type Session } from "../../intraday/session";
import { dateIn } from "../../market/time-zone";
import { realTimeRules, type RealTime } from "../../rulebook/intraday-rules";
import type { Rulebook } from "../../rulebook/rulebook";
import { lastEntry } from "../../ledger/read-entries";
import { dateOf, type CalendarDate } from "../../market/calendar-date";
import { holdsOn } from "../levels/holds";
import { latestPublication } from "../levels/publications";
import { Refusal } from "../refusal";
import { listedRulebooks, type ZonedRulebook } from "../rulebooks/current-rulebook";
import type { Workspace } from "../workspace";
import { loadOpening } from "./load-opening";

/** An index that its rulebook calculates during the day. */
export interface LiveIndex {
  rulebook: Rulebook;
  rules: RealTime;
  /** The demo's runs round the clock, so that there is always something to see. `official` is the rulebook's. */
  session: Session;
  official: Session;
  /** Null until the index has a daily level to start from, or if `obstacle` keeps it from opening. */
  opening: Opening | null;
  obstacle: string | null;
  /** Something unreleased holds today's level. What it is stays under embargo. */
  unsettled: boolean;
}

export interface IndexToday {
  /** The rules in force today, not those that have been approved for later. */
  rulebook: ZonedRulebook;
  live: LiveIndex | null;
}

const known = new WeakMap<object, { key: string; indices: IndexToday[] }>();

/** Every change that could alter the answer is logged, so it is kept until the log grows or the minute turns. */
export async function indicesToday(workspace: Workspace, now: Date): Promise<IndexToday[]> {
  const { db } = workspace;
  const head = await lastEntry(db);
  const key = `${head?.hash} ${now.toISOString().slice(0, 16)}`;
  const last = known.get(db);
  if (last?.key === key) return last.indices;
  const indices: IndexToday[] = [];
  for (const rulebook of await listedRulebooks({ ...workspace, now: () => now }))
    if (!rulebook.retired) indices.push({ rulebook, live: await liveIndex(workspace, rulebook, now) });
  known.set(db, { key, indices });
  return indices;
}

export async function indexToday(workspace: Workspace, indexId: string, now: Date): Promise<IndexToday> {
  const found = (await indicesToday(workspace, now)).find(({ rulebook }) => rulebook.id === indexId);
  if (!found) throw new Refusal("not-found", "There is no such index.");
  return found;
}

async function liveIndex(workspace: Workspace, rulebook: Rulebook, now: Date): Promise<LiveIndex | null> {
  const rules = realTimeRules(rulebook);
  if (!rules) return null;
  const today = dateIn(rules.zone, now);
  const date = workspace.demo ? dateOf(now) : today;
  const { opening, obstacle } = await loadOpening(workspace, rulebook.id, date);
  const markets = [...new Set(opening?.lines.map(({ market }) => market))];
  const calendars = await workspace.db.calendar.findMany({ where: { country: { in: markets } } });
  const official = sessionOn(
    rules,
    today,
    markets.map((market) => calendars.find(({ country }) => country === market)),
  );
  const session = workspace.demo ? { ...sessionOn({ zone: "UTC" }, date), shut: null } : official;
  const unsettled = opening !== null && (await isHeld(workspace, rulebook.reviewedWith ?? rulebook.id, date));
  return { rulebook, rules, session, official, opening, obstacle, unsettled };
}

async function isHeld(workspace: Workspace, familyId: string, date: CalendarDate): Promise<boolean> {
  const base = (await latestPublication(workspace.db, familyId))?.from;
  return (await holdsOn(workspace, familyId, date, base)).some(({ from }) => from <= date);
}
