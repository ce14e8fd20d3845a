import { GitCompareArrows } from "lucide-react";
import type { ReactNode } from "react";
import { may, type Actor } from "@/lib/governance/roles";
import { allowance } from "@/lib/levels/parallel-run";
import type { ParallelDay, ParallelView } from "@/lib/queries/indices/parallel-view";
import { counted, day, grouped, moment } from "@/lib/wording/format";
import { VARIANT_NAMES } from "@/lib/wording/levels";
import { basisPoints, explainGap, explainLead, indexPoints, someNames } from "@/lib/wording/parallel-run";
import { DayChart } from "../levels/day-chart";
import { FigureTable, type Figure } from "../levels/figure-table";
import { levelFigure } from "../levels/figures";
import { Card } from "../ui/card";
import { EmptyState } from "../ui/empty-state";
import { Notice } from "../ui/notice";
import { PageFilter } from "../ui/page-filter";
import { Stats } from "../ui/stats";
import { Table, Td, Th } from "../ui/table";
import { LoadOldFigures } from "./load-old-figures";

interface ParallelRunProps {
  indexId: string;
  view: ParallelView | null;
  /** The day to explain. By default the last on which a gap opened. */
  day: string | undefined;
  actor: Actor;
  blocked: string | null;
}

const gapOf = ({ ours, theirs }: ParallelDay): number | null => (ours && theirs ? ours / theirs - 1 : null);
const differs = ({ agree, differing }: ParallelDay): boolean => agree === false || differing > 0;

export function ParallelRun({ indexId, view, day: asked, actor, blocked }: ParallelRunProps): ReactNode {
  const load = may(actor, "prepare") && <LoadOldFigures indexId={indexId} blocked={blocked} />;
  if (!view || view.days.length === 0)
    return (
      <Card title="Parallel run">
        <EmptyState icon={GitCompareArrows} title="Nothing to compare yet" action={load}>
          {view?.obstacle ??
            (view
              ? "What has been loaded is all from before the index's first day here."
              : "Load the old system's levels or constituents, to see each day's difference and the lines that explain it.")}
        </EmptyState>
      </Card>
    );

  const { days, variant, variants, currency, loads } = view;
  const levelled = days.filter(({ agree }) => agree !== null);
  const compared = days.filter(({ agree, lines }) => agree !== null || lines);
  const [widest] = levelled.toSorted((a, b) => Math.abs(gapOf(b) ?? 0) - Math.abs(gapOf(a) ?? 0));
  const last = levelled.at(-1);
  const chosen =
    compared.find(({ date }) => date === asked) ??
    compared.findLast((own) => own.moved !== 0 && differs(own)) ??
    compared.findLast(differs);
  const query = (date: string): string =>
    `?${new URLSearchParams({ day: date, ...(variant !== "capital" && { variant }) })}#explained`;
  return (
    <>
      <Stats
        stats={[
          {
            label: "Days that agree",
            value: `${grouped(compared.filter((own) => !differs(own)).length)} of ${grouped(compared.length)}`,
            note: "To the level's rounding, or 0.1 bp",
          },
          ...[last, widest].map((own, isWidest) => ({
            label: isWidest ? "Largest difference" : "Latest difference",
            value: own ? basisPoints(gapOf(own) ?? 0) : "–",
            note: own ? day(own.date) : "No day has both levels",
          })),
        ]}
      />
      <Card
        title="Parallel run"
        description={`${VARIANT_NAMES[variant]} in ${currency}, as the data gives it now, less the old system's. Last loaded by ${loads[0]?.actorName} on ${moment(loads[0]?.at.toISOString() ?? "")}.`}
        actions={
          <>
            {variants.length > 1 && (
              <PageFilter
                label="Variant"
                param="variant"
                options={variants.map((id) => [id, VARIANT_NAMES[id]])}
              />
            )}
            {load}
          </>
        }
      >
        {levelled.length > 1 && (
          <DayChart
            label="The difference from the old system"
            dates={levelled.map(({ date }) => date)}
            lines={[
              { name: "Difference, in basis points", values: levelled.map((own) => (gapOf(own) ?? 0) * 1e4) },
            ]}
            height={200}
          />
        )}
      </Card>
      {chosen && (
        <Explained
          own={chosen}
          opened={compared.findLast(({ date, moved }) => date <= chosen.date && moved !== 0)}
        />
      )}
      <Card title="Day by day" description="Choose a day that differs to see why.">
        <FigureTable
          label="Differences by day"
          columns={[
            { id: "date", header: "Close of", width: "w-32" },
            { id: "ours", header: "Here", numeric: true, width: "w-28" },
            { id: "theirs", header: "Old system", numeric: true, width: "w-32" },
            { id: "gap", header: "Difference", numeric: true, width: "w-32" },
            { id: "state", header: "Result", width: "w-36" },
            { id: "why", header: "Lines", sortable: false },
          ]}
          rows={days.toReversed().map((own) => {
            const gap = gapOf(own);
            return [
              { text: day(own.date), sort: own.date, href: differs(own) ? query(own.date) : undefined },
              levelFigure(own.ours),
              levelFigure(own.theirs),
              { text: gap === null ? "–" : basisPoints(gap), sort: gap },
              resultOf(own),
              own.lines
                ? someNames(
                    own.lines.map(({ name }) => name),
                    own.differing,
                  )
                : own.leads.length > 0
                  ? `Perhaps ${someNames(own.leads.map(({ name }) => name))}`
                  : "",
            ];
          })}
        />
      </Card>
    </>
  );
}

function resultOf(own: ParallelDay): Figure {
  if (own.ours === null) return { text: "No level here", badge: "caution" };
  if (own.agree === false)
    return own.moved === 0 ? { text: "Earlier gap", badge: "caution" } : { text: "Gap moves", badge: "bad" };
  return own.differing > 0 ? { text: "Lines differ", badge: "caution" } : { text: "Agrees", badge: "good" };
}

/** `opened` is the last day, up to this one, on which the gap moved. */
function Explained({ own, opened }: { own: ParallelDay; opened: ParallelDay | undefined }): ReactNode {
  const { date, ours, theirs, lines, leads, differing, explained } = own;
  const gap = ours && theirs ? ours - theirs : null;
  const named = lines?.reduce((total, { points }) => total + (points ?? 0), 0) ?? 0;
  const rows: [name: string, why: string, points: number | null][] = lines
    ? lines.map((line) => [
        line.name === line.id ? line.id : `${line.name} (${line.id})`,
        explainGap(line),
        line.points,
      ])
    : leads.map((lead) => [lead.name, explainLead(lead), "points" in lead ? lead.points : null]);
  if (lines && differing > lines.length)
    rows.push([counted(differing - lines.length, "other line"), "Smaller differences", explained - named]);
  if (lines && gap !== null && Math.abs(gap - explained) > allowance(ours ?? 0))
    rows.push([
      "The divisors",
      "The two systems absorbed changes differently, or started from different levels. Exchange rates and dividends show here too",
      gap - explained,
    ]);
  return (
    <div id="explained" className="scroll-mt-4">
      <Card
        title={`What differs on ${day(date)}`}
        description={`${gap === null ? "" : `The level here less the old system's is ${indexPoints(gap)} points. `}${lines ? "Each line's points are what it adds to that." : "These are leads from the data here. Load the old system's constituents for the day to be sure."}`}
      >
        {rows.length > 0 ? (
          <Table label="Lines that explain the difference" className="min-w-2xl">
            <thead>
              <tr>
                <Th>Line</Th>
                <Th>{lines ? "What differs" : "Why it may matter"}</Th>
                <Th numeric>{lines ? "Points" : "Points it gave that day"}</Th>
              </tr>
            </thead>
            <tbody>
              {rows.map(([name, why, points], place) => (
                <tr key={place}>
                  <Td className="font-medium">{name}</Td>
                  <Td>{why}</Td>
                  <Td numeric>{points === null ? "–" : indexPoints(points)}</Td>
                </tr>
              ))}
            </tbody>
          </Table>
        ) : (
          <div className="p-4">
            <Notice>
              {!differs(own)
                ? "Nothing: the two systems agree."
                : opened && opened !== own
                  ? `Nothing new: the gap is as it has been since ${day(opened.date)}.`
                  : "No one line here stands out."}
            </Notice>
          </div>
        )}
      </Card>
    </div>
  );
}
