import { differingMonths } from "../../governance/levels/differing-months";
import { restatedFigures } from "../../levels/restated-figures";
import { WHOLE } from "../../levels/timeline-input";
import { dateOf } from "../../market/calendar-date";
import { date, figure, text, type ReportRow, type Scope, type Section } from "./section";

export const LARGEST = "Largest change (bp)";

export async function recalculations({
  context: { workspace },
  ofIndex,
  inPeriod,
  nameOf,
}: Scope): Promise<Section> {
  const { db } = workspace;
  const at = { gte: new Date(inPeriod.at.gte), lt: new Date(inPeriod.at.lt) };
  const released = await db.levelPublication.findMany({
    where: { ...ofIndex, at, motionId: { not: null } },
    orderBy: { at: "asc" },
  });
  const rows: ReportRow[] = [];
  for (const { indexId, number, version, seriesHash, motionId, at: releasedAt } of released) {
    const earlier = await db.levelPublication.findFirstOrThrow({ where: { indexId, number: number - 1 } });
    const { old, now } = await differingMonths(workspace, earlier.seriesHash, seriesHash);
    const figures = restatedFigures([...old.values()], [...now.values()], WHOLE);
    const dates = [...new Set(figures.map((moved) => moved.date))];
    const [largest] = figures
      .flatMap(({ to, ...moved }) =>
        to === null || moved.measure === "divisor" ? [] : { ...moved, to, size: (to / moved.from - 1) * 1e4 },
      )
      .sort((a, b) => Number(Math.abs(b.size).toFixed(6)) - Number(Math.abs(a.size).toFixed(6)));
    const { note } = await db.motion.findUniqueOrThrow({ where: { id: motionId ?? "" } });
    rows.push({
      href: `/levels/${indexId}/versions?version=${version}`,
      cells: {
        ...{ Index: nameOf(indexId), Version: version, Released: dateOf(releasedAt), Reason: note },
        ...{ Days: dates.length, "First day": dates[0] ?? null, "Last day": dates.at(-1) ?? null },
        [LARGEST]: largest ? Number(largest.size.toFixed(Math.abs(largest.size) < 0.01 ? 6 : 2)) : null,
        ...{ "Its day": largest?.date ?? null, "Its measure": largest?.measure ?? null },
        ...{ Published: largest?.from ?? null, Recalculated: largest?.to ?? null },
      },
    });
  }
  return {
    title: "Recalculations",
    tab: "Recalculations",
    note: "The size is the largest change in any variant or currency of the index, in basis points of the level that was published. Sub-indices are not counted.",
    none: "No level was recalculated.",
    columns: [
      ...[
        text("Index", 22),
        figure("Version"),
        date("Released", 14),
        date("First day", 14),
        date("Last day"),
        figure("Days", 7),
      ],
      ...[
        figure(LARGEST, 13),
        date("Its day"),
        text("Its measure"),
        figure("Published"),
        figure("Recalculated"),
        text("Reason", 32),
      ],
    ],
    lead: "Index",
    rows,
  };
}
