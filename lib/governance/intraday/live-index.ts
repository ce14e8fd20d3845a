import type { Opening } from "../../intraday/opening";
import { dateIn, sessionOn, type Session } from "../../intraday/session";
import { realTimeRules, type RealTime } from "../../rulebook/intraday-rules";
import type { Rulebook } from "../../rulebook/rulebook";
import { dateOf } from "../../market/calendar-date";
import { currentRulebook, everyRulebook } from "../rulebooks/current-rulebook";
import type { Workspace } from "../workspace";
import { loadOpening } from "./load-opening";

/** An index that its rulebook calculates during the day. */
export interface LiveIndex {
  rulebook: Rulebook;
  rules: RealTime;
  /** The demo's runs round the clock, so that there is always something to see. `official` is the rulebook's. */
  session: Session;
  official: Session;
  /** Null until the index has a daily level to start from. */
  opening: Opening | null;
}

/** Under the rules in force today, not those that have been approved for later. */
export async function todaysRulebooks(workspace: Workspace, now: Date): Promise<Rulebook[]> {
  const all = await everyRulebook(workspace);
  return Promise.all(all.map(({ id }) => currentRulebook(workspace, id, dateOf(now))));
}

export async function liveIndex(
  workspace: Workspace,
  rulebook: Rulebook,
  now: Date,
): Promise<LiveIndex | null> {
  const rules = realTimeRules(rulebook);
  if (!rules) return null;
  const today = dateIn(rules.zone, now.getTime());
  const date = workspace.demo ? dateOf(now) : today;
  const opening = await loadOpening(workspace, rulebook.id, date);
  const markets = [...new Set(opening?.lines.map(({ market }) => market))];
  const calendars = await workspace.db.calendar.findMany({ where: { country: { in: markets } } });
  const official = sessionOn(
    rules,
    today,
    markets.map((market) => calendars.find(({ country }) => country === market)),
  );
  const session = workspace.demo ? { ...sessionOn({ zone: "UTC" }, date), shut: null } : official;
  return { rulebook, rules, session, official, opening };
}
