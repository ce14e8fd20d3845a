import { indicesToday, type LiveIndex } from "../../governance/intraday/live-index";
import { readSituation } from "../../governance/intraday/live-store";
import type { Workspace } from "../../governance/workspace";
import { readIndex, type Figures, type Reading } from "../../intraday/status";
import type { CalendarDate } from "../../market/calendar-date";
import { describeHours, describeWhy } from "../../wording/intraday";

/** What an index publishes now. While it is closed, the figures are those of the last day on which it ran. */
export interface LiveState extends Reading {
  explanation: string;
  date: CalendarDate;
  figures: Figures | null;
  previous: Figures["previous"];
}

export interface BoardRow {
  id: string;
  name: string;
  hours: string;
  /** Null for an index that is not calculated during the day, or has no daily level to start from. */
  state: (Reading & { change: number | null }) | null;
  realTime: boolean;
}

export async function liveState({ db }: Workspace, index: LiveIndex, now: Date): Promise<LiveState | null> {
  const { opening, rulebook, rules, session } = index;
  if (!opening) return null;
  const situation = await readSituation(db, index);
  const reading = readIndex(situation, now.getTime());
  const earlier =
    !situation.figures && reading.status === "closed"
      ? await db.liveDay.findFirst({
          where: { indexId: rulebook.id, date: { gte: opening.previous.date, lt: session.date } },
          orderBy: { date: "desc" },
          select: { date: true, figures: true },
        })
      : null;
  const figures = earlier ? (JSON.parse(earlier.figures) as Figures) : situation.figures;
  return {
    ...reading,
    level: reading.level ?? figures?.published ?? null,
    explanation: describeWhy(reading, rules, figures?.priced ?? 0),
    date: earlier?.date ?? session.date,
    figures,
    previous: figures?.previous ?? opening.previous,
  };
}

export async function liveBoard(workspace: Workspace, now: Date): Promise<BoardRow[]> {
  const rows: BoardRow[] = [];
  for (const { rulebook, live: index } of await indicesToday(workspace, now)) {
    const live = index && (await liveState(workspace, index, now));
    const state = live && {
      status: live.status,
      why: live.why,
      level: live.level,
      change: live.level && live.level / live.previous.level - 1,
    };
    const { id, name, intraday } = rulebook;
    rows.push({ id, name, hours: describeHours(intraday), state, realTime: Boolean(index) });
  }
  return rows;
}

export interface LivePoint {
  at: number;
  level: number;
  status: Reading["status"];
  priced: number;
}

export async function livePoints(
  { db }: Workspace,
  indexId: string,
  date: CalendarDate,
): Promise<LivePoint[]> {
  const points = await db.livePoint.findMany({ where: { indexId, date }, orderBy: { minute: "asc" } });
  return points.map(({ minute, level, status, priced }) => ({
    at: minute.getTime(),
    level,
    status: status as Reading["status"],
    priced,
  }));
}
