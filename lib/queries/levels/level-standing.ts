import type { Context } from "../../governance/command";
import { readCommittee, seriesOf, whyNotManage } from "../../governance/committees/committee";
import { draftLevels, whyNotPublish } from "../../governance/levels/draft-levels";
import { calculatedAs, readSeries } from "../../governance/levels/publications";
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
  /** What publishing now would add. */
  ready: { days: number; close: Close; flags: Flag[] } | null;
  /** The first published day that the inputs no longer give. */
  restatedFrom: CalendarDate | null;
  obstacle: string | null;
  whyNotPublish: string | null;
  whyNotManage: string | null;
  load: number;
}

function lastClose(points: readonly Point[]): Close | null {
  const [last, before] = [points.at(-1), points.at(-2)];
  return last ? { ...last, change: before ? last.value / before.value - 1 : null } : null;
}

export async function levelStanding({ workspace, actor }: Context, indexId: string): Promise<LevelStanding> {
  const { own, family, part } = await calculatedAs(workspace, indexId);
  const draft = await draftLevels(workspace, family.id);
  const { last } = draft;
  const published = last ? [...(await readSeries(workspace, last, 2)).values()] : [];
  const fresh = [...draft.months.values()];
  const blocked = whyNotPublish(draft);
  const close = blocked ? null : lastClose(pointsOf(fresh.slice(-2), part, "capital USD"));
  const flags = fresh.flatMap((month) => month.flags).filter(({ date }) => date > (last?.through ?? ""));
  return {
    id: own.id,
    name: own.name,
    familyId: family.id,
    capped: own.capping !== null,
    published: lastClose(pointsOf(published, part, "capital USD")),
    flags: published.flatMap((month) => month.flags).filter(({ date }) => date === last?.through).length,
    ready: close && { days: draft.newDates.length, close, flags },
    restatedFrom: draft.restated.dates[0] ?? null,
    obstacle: draft.obstacle,
    whyNotPublish: blocked,
    whyNotManage: whyNotManage(await readCommittee(workspace.db, seriesOf(family)), actor),
    load: draft.inputs.pinned.load,
  };
}

export async function everyStanding(context: Context): Promise<LevelStanding[]> {
  const standings: LevelStanding[] = [];
  for (const { id } of await everyRulebook(context.workspace))
    standings.push(await levelStanding(context, id));
  return standings;
}
