import type { Pending } from "../../compute/progress";
import type { Context } from "../../governance/command";
import { readCommittee, seriesOf, whyNotManage } from "../../governance/committees/committee";
import { ifReady } from "../../governance/derive";
import { draftLevels, whyNotPublish } from "../../governance/levels/draft-levels";
import { calculatedAs, latestPublication, readSeries } from "../../governance/levels/publications";
import type { LevelUpgrade } from "../../governance/levels/upgrade-of-levels";
import { everyRulebook } from "../../governance/rulebooks/current-rulebook";
import type { Flag } from "../../levels/flags";
import { pointsOf, type Point } from "../../levels/series";
import type { CalendarDate } from "../../market/calendar-date";

export interface Close extends Point {
  /** Since the close before. Null on the base date. */
  change: number | null;
}

/** What is published of an index, and what is waiting. */
export interface LevelStanding {
  id: string;
  name: string;
  /** The index with which it is calculated, which is usually itself. */
  familyId: string;
  capped: boolean;
  published: Close | null;
  /** Those of the last published day. */
  flags: number;
  /** Set until the latest data has been calculated, before which nothing is ready or restated. */
  pending?: Pending;
  /** What publishing now would add, from the daily data up to a load. */
  ready: { days: number; close: Close; flags: Flag[]; load: number } | null;
  /** The first published day that can no longer be had as it was. */
  restatedFrom: CalendarDate | null;
  /** Set if an upgrade is among the causes of that. */
  upgrade: LevelUpgrade | null;
  obstacle: string | null;
  whyNotPublish: string | null;
  whyNotManage: string | null;
}

function lastClose(points: readonly Point[]): Close | null {
  const [last, before] = [points.at(-1), points.at(-2)];
  return last ? { ...last, change: before ? last.value / before.value - 1 : null } : null;
}

export async function levelStanding({ workspace, actor }: Context, indexId: string): Promise<LevelStanding> {
  const { own, family, part } = await calculatedAs(workspace, indexId);
  const last = await latestPublication(workspace.db, family.id);
  const published = last ? [...(await readSeries(workspace, last, 2)).values()] : [];
  const { value: draft, pending } = await ifReady(workspace, (own) => draftLevels(own, family.id));
  const blocked = draft
    ? whyNotPublish(draft)
    : "The levels have not been calculated from the latest data yet.";
  const close = draft && !blocked && lastClose(pointsOf(draft.lastMonths, part, "capital USD"));
  return {
    id: own.id,
    name: own.name,
    familyId: family.id,
    capped: own.capping !== null,
    published: lastClose(pointsOf(published, part, "capital USD")),
    flags: published.flatMap((month) => month.flags).filter(({ date }) => date === last?.through).length,
    pending,
    ready: close
      ? { days: draft.newDates.length, close, flags: draft.newFlags, load: draft.inputs.pinned.load }
      : null,
    restatedFrom: draft?.restated.dates[0] ?? null,
    upgrade: draft?.upgrade ?? null,
    obstacle: draft?.obstacle ?? null,
    whyNotPublish: blocked,
    whyNotManage: whyNotManage(await readCommittee(workspace.db, seriesOf(family)), actor),
  };
}

export async function everyStanding(context: Context): Promise<LevelStanding[]> {
  const standings: LevelStanding[] = [];
  for (const { id } of await everyRulebook(context.workspace))
    standings.push(await levelStanding(context, id));
  return standings;
}
