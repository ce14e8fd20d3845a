import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DayChart } from "@/components/levels/day-chart";
import { FigureTable } from "@/components/levels/figure-table";
import { changeFigure, dateFigure, levelFigure } from "@/components/levels/figures";
import { LevelDownloads } from "@/components/levels/level-downloads";
import { LevelFrame, loadLevelPage, type LevelPageProps } from "@/components/levels/level-page";
import { TrackerFilesCard } from "@/components/levels/tracker-files";
import { Card } from "@/components/ui/card";
import { Stats } from "@/components/ui/stats";
import type { Context } from "@/lib/governance/command";
import { whyNotPermitted } from "@/lib/governance/roles";
import { pointsOf, VARIANTS } from "@/lib/levels/series";
import { isCalendarDate } from "@/lib/market/calendar-date";
import { groupBy } from "@/lib/market/group-by";
import { levelRows, marksOf, periodFlags } from "@/lib/queries/levels/level-history";
import { periodOf, type LevelView } from "@/lib/queries/levels/level-view";
import { trackerDays } from "@/lib/queries/levels/tracker-files";
import { counted, day, indexLevel } from "@/lib/wording/format";
import { basisName, change, VARIANT_NAMES } from "@/lib/wording/levels";

const ISSUES_SHOWN = 4;

export const metadata: Metadata = { title: "Levels" };

export default async function LevelPage(props: LevelPageProps): Promise<ReactNode> {
  const data = await loadLevelPage(props);
  return (
    <LevelFrame data={data} filters={["part", "variant", "currency", "period"]}>
      {data.view && <Level context={data.context} view={data.view} date={data.query.date} />}
    </LevelFrame>
  );
}

async function Level({
  context,
  view,
  date = "",
}: {
  context: Context;
  view: LevelView;
  date?: string;
}): Promise<ReactNode> {
  const { variant, basis, part, months, imported } = view;
  const points = [...view.earlier, ...view.points];
  const period = periodOf({ ...view, points });
  const isImported = (date = ""): boolean => imported !== null && date <= imported.through;
  const dated = (date = ""): string => `${day(date)}${isImported(date) ? ", imported" : ""}`;
  const rows = levelRows(view);
  const marks = await marksOf(context, view);
  const marksOn = groupBy(marks, ({ date }) => date);
  const flagsOn = groupBy(periodFlags(view), ({ date }) => date);
  const ranked = points.toSorted((a, b) => b.value - a.value);
  const onTheDay = rows[0]?.change ?? null;
  const upTo = isCalendarDate(date) ? { lte: date } : undefined;
  const { days } = await trackerDays(context, { indexId: view.own.id, date: upTo });
  const title = `${VARIANT_NAMES[variant]}, ${basisName(basis).replace("Local", "local")}`;
  return (
    <>
      <Stats
        stats={[
          {
            label: `Close of ${day(period.to)}`,
            value: indexLevel(points.at(-1)?.value ?? NaN),
            note: isImported(period.to)
              ? "Imported"
              : onTheDay === null
                ? "The first level"
                : `${change(onTheDay)} on the day`,
          },
          { label: "Return", value: change(period.change), note: `Since ${dated(period.from)}` },
          ...[ranked[0], ranked.at(-1)].map((point, low) => ({
            label: low ? "Lowest close" : "Highest close",
            value: indexLevel(point?.value ?? NaN),
            note: point && dated(point.date),
          })),
        ]}
      />
      <Card title={view.name}>
        <DayChart
          label={`${view.name}: ${title}`}
          dates={points.map(({ date }) => date)}
          lines={[{ name: title, values: points.map(({ value }) => value) }]}
          marks={marks}
          importedTo={view.earlier.length > 0 ? view.points[0]?.date : undefined}
        />
      </Card>
      {part === view.parts[0]?.[0] && (
        <TrackerFilesCard
          indexId={view.own.id}
          name={view.own.name}
          days={days.slice(0, ISSUES_SHOWN)}
          blocked={whyNotPermitted(context.actor, "download")}
        />
      )}
      <LevelDownloads
        indexId={view.own.id}
        part={part}
        version={view.publication.version}
        dates={pointsOf(months, part, "divisor").map(({ date }) => date)}
        blocked={whyNotPermitted(context.actor, "download")}
      />
      <Card title="Day by day" description={`In ${basisName(basis).replace("Local", "local")}.`}>
        <FigureTable
          label="Levels by day"
          columns={[
            { id: "date", header: "Close of", width: "w-32" },
            ...VARIANTS.map((id) => ({ id, header: VARIANT_NAMES[id], numeric: true, width: "w-32" })),
            { id: "change", header: `${VARIANT_NAMES[variant]}, on the day`, numeric: true, width: "w-44" },
            { id: "flags", header: "Warnings", width: "w-28" },
            { id: "changes", header: "Reviews and events", sortable: false },
          ]}
          rows={rows.map((row) => {
            const [mark, ...more] = marksOn.get(row.date) ?? [];
            const flags = flagsOn.get(row.date)?.length ?? 0;
            return [
              dateFigure(row.date),
              ...VARIANTS.map((own) => levelFigure(row[own])),
              changeFigure(row.change),
              isImported(row.date)
                ? { text: "Imported", badge: "neutral", sort: -1 }
                : flags > 0
                  ? { text: counted(flags, "warning"), badge: "caution", sort: flags }
                  : { text: "", sort: 0 },
              mark
                ? {
                    text: mark.title,
                    href: mark.href,
                    note: more.length > 0 ? `and ${more.length} more` : undefined,
                  }
                : "",
            ];
          })}
        />
      </Card>
    </>
  );
}
