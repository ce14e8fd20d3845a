import type { Queries } from "../../db/database";
import type { Calculation } from "../../intraday/calculate";
import type { Figures, Situation } from "../../intraday/status";
import type { Quotes } from "../../intraday/ticks";
import type { Accepted } from "../../intraday/value-index";
import type { LiveIndex } from "./live-index";

export type SpellKind = "held" | "indicative";

export interface DayTicks {
  quotes: Quotes;
  accepted: Accepted;
}

const dayOf = ({ rulebook, session }: LiveIndex): { indexId: string; date: string } => ({
  indexId: rulebook.id,
  date: session.date,
});

export async function readSituation(
  db: Queries,
  index: LiveIndex,
): Promise<Situation & Pick<LiveIndex, "rules">> {
  const day = await db.liveDay.findUnique({
    where: { indexId_date: dayOf(index) },
    select: { figures: true },
  });
  const open = await db.liveSpell.findMany({ where: { indexId: index.rulebook.id, endedAt: null } });
  return {
    rules: index.rules,
    session: index.session,
    figures: day && (JSON.parse(day.figures) as Figures),
    heldAt: open.find(({ kind }) => kind === "held")?.level ?? null,
    declaredIndicative: open.some(({ kind }) => kind === "indicative"),
    unsettled: index.unsettled,
  };
}

export async function readTicks(db: Queries, index: LiveIndex): Promise<DayTicks> {
  const day = await db.liveDay.findUnique({ where: { indexId_date: dayOf(index) }, select: { ticks: true } });
  return day ? (JSON.parse(day.ticks) as DayTicks) : { quotes: {}, accepted: {} };
}

/** Call it under the write lock, with what was read under it, so that two servers cannot undo each other. */
export async function saveCalculation(
  tx: Queries,
  index: LiveIndex,
  ticks: DayTicks,
  { figures, reading }: Calculation,
): Promise<void> {
  const day = dayOf(index);
  const state = { ticks: JSON.stringify(ticks), figures: JSON.stringify(figures) };
  await tx.liveDay.upsert({
    where: { indexId_date: day },
    create: { ...day, ...state },
    update: state,
    select: { date: true },
  });
  if (reading.status === "closed") return;
  const key = { ...day, minute: new Date(figures.at - (figures.at % 60_000)) };
  const point = { level: figures.published, status: reading.status, priced: figures.priced };
  await tx.livePoint.upsert({
    where: { indexId_date_minute: key },
    create: { ...key, ...point },
    update: point,
  });
}
