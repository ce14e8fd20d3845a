import type { Pending } from "../../compute/progress";
import type { Context } from "../../governance/command";
import { isInsider, readCommittee, seriesOf, whyNotManage } from "../../governance/committees/committee";
import { ifReady } from "../../governance/derive";
import type { DraftOptions } from "../../governance/levels/draft-levels";
import { whyHeld, type Hold } from "../../governance/levels/holds";
import { tolerancesOf } from "../../governance/levels/level-inputs";
import { planDay, type DayPlan } from "../../governance/levels/plan-day";
import { calculatedAs, latestPublication, readSeries } from "../../governance/levels/publications";
import type { LevelUpgrade } from "../../governance/levels/upgrade-of-levels";
import { releasedOpening } from "../../governance/openings/stored-opening";
import { whyNotPermitted } from "../../governance/roles";
import { listedRulebooks } from "../../governance/rulebooks/current-rulebook";
import { todayOfIndex } from "../../governance/rulebooks/today";
import { untilLogged } from "../../governance/until-logged";
import type { Flag } from "../../levels/flags";
import { basesOf, pointsOf, type Point } from "../../levels/series";
import type { Tolerances } from "../../levels/tolerances";
import { dateOf, type CalendarDate } from "../../market/calendar-date";
import { homeOf } from "../../rulebook/home-currency";
import { standingDay, type TrackerDay } from "./tracker-files";

export interface Close extends Point {
  /** Since the close before. Null on the base date. */
  change: number | null;
}

/** Where an index's day stands. To someone outside its series, any day that has yet to be published is `held`. */
export type DayState = "unstarted" | "working" | "ready" | "held" | "recalculation" | "blocked" | "published";

/** What is published of an index, and what is waiting. */
export interface LevelStanding {
  id: string;
  name: string;
  /** The index with which it is calculated, which is usually itself. */
  familyId: string;
  capped: boolean;
  /** That of `published` and `ready`: its home currency, once it has levels in that. */
  currency: string;
  /** It goes on from the level of its opening, and so takes no base. */
  broughtIn: boolean;
  state: DayState;
  today: CalendarDate;
  tolerances: Tolerances;
  published: Close | null;
  /** Those of the last published day. */
  flags: number;
  /** The trackers' files of that day, and why this person cannot download them. */
  files: TrackerDay | null;
  whyNotDownload: string | null;
  /** Set until the latest data has been calculated, before which nothing is ready or restated. */
  pending?: Pending;
  /** What publishing now would add, from the daily data up to a load. */
  ready: { days: number; close: Close; flags: Flag[]; load: number; seriesHash: string } | null;
  /** What is unreleased and takes effect by today or by the next open. Empty for someone outside the series. */
  holds: Hold[];
  /** Why some of the loaded days cannot be published, and why a recalculation cannot. */
  held: string | null;
  whyNotRecalculate: string | null;
  /** The first published day that can no longer be had as it was. */
  restatedFrom: CalendarDate | null;
  /** Set if an upgrade is among the causes of that. */
  upgrade: LevelUpgrade | null;
  obstacle: string | null;
  whyNotPublish: string | null;
  whyNotManage: string | null;
}

export function lastClose(points: readonly Point[]): Close | null {
  const [last, before] = [points.at(-1), points.at(-2)];
  return last ? { ...last, change: before ? last.value / before.value - 1 : null } : null;
}

const plans = untilLogged<DayPlan>();

const UNTOLD = "Its managers have yet to publish the latest days.";

export async function levelStanding(
  { workspace, actor }: Context,
  indexId: string,
  options?: DraftOptions,
): Promise<LevelStanding> {
  const { db } = workspace;
  const { own, family, part } = await calculatedAs(workspace, indexId);
  const last = await latestPublication(db, family.id);
  const published = last ? [...(await readSeries(workspace, last, 2)).values()] : [];
  const committee = await readCommittee(db, seriesOf(family));
  const today = await todayOfIndex(workspace, family.id);
  const terms = [family.id, options, today, dateOf(workspace.now())];
  const { value: whole, pending } = await ifReady(workspace, (own) =>
    plans(own, terms, () => planDay(own, family.id, options)),
  );
  const plan = whole && (isInsider(committee, actor) ? whole : forOutsider(whole));
  const { draft, holds = [], held = null } = plan ?? {};
  const blocked = plan ? plan.obstacle : "The levels have not been calculated from the latest data yet.";
  const [currency = "USD"] = basesOf(last ? published : (draft?.lastMonths ?? []), part, homeOf(family));
  const close = draft && !blocked && lastClose(pointsOf(draft.lastMonths, part, `capital ${currency}`));
  return {
    id: own.id,
    name: own.name,
    familyId: family.id,
    capped: own.capping !== null,
    currency,
    broughtIn: (await releasedOpening(db, family.id)) !== null,
    state: plan ? stateOf(plan) : "working",
    today,
    tolerances: await tolerancesOf(db, family.id),
    published: lastClose(pointsOf(published, part, `capital ${currency}`)),
    flags: published.flatMap((month) => month.flags).filter(({ date }) => date === last?.through).length,
    files: last && (await standingDay(db, own.id, last.through)),
    whyNotDownload: whyNotPermitted(actor, "download"),
    pending,
    ready: close
      ? {
          days: draft.newDates.length,
          close,
          flags: draft.newFlags,
          load: draft.inputs.pinned.load,
          seriesHash: draft.series.seriesHash,
        }
      : null,
    holds,
    held,
    whyNotRecalculate: last && whyHeld(holds, last.through),
    restatedFrom: draft?.restated.dates[0] ?? null,
    upgrade: draft?.upgrade ?? null,
    obstacle: draft?.obstacle ?? null,
    whyNotPublish: blocked,
    whyNotManage: whyNotManage(committee, actor),
  };
}

/** That a day is held would tell of something under embargo, so an outsider cannot tell it from one that is ready. */
function forOutsider({ draft, held, obstacle }: DayPlan): DayPlan {
  return held || !obstacle
    ? { draft, holds: [], held: UNTOLD, obstacle: UNTOLD }
    : { draft, holds: [], held, obstacle };
}

function stateOf({ draft, held, obstacle }: DayPlan): DayState {
  if (draft.obstacle) return draft.last ? "blocked" : "unstarted";
  if (draft.restated.dates.length > 0) return "recalculation";
  return !obstacle ? "ready" : held ? "held" : "published";
}

export async function everyStanding(context: Context): Promise<LevelStanding[]> {
  const standings: LevelStanding[] = [];
  for (const { id } of await listedRulebooks(context.workspace))
    standings.push(await levelStanding(context, id));
  return standings;
}
