"use client";

import type { ReactNode } from "react";
import {
  CartesianGrid,
  Line,
  LineChart,
  ReferenceArea,
  ReferenceDot,
  ReferenceLine,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import type { Mark } from "@/lib/queries/levels/level-history";
import { day, grouped, indexLevel, percent, threshold } from "@/lib/wording/format";
import { AXIS, CHART, ChartFrame, TOOLTIP } from "../charts/chart-parts";

export interface DayLine {
  name: string;
  values: readonly (number | null)[];
}

interface DayChartProps {
  label: string;
  dates: readonly string[];
  lines: readonly DayLine[];
  /** The values are weights, and may have a cap. */
  weights?: boolean;
  cap?: number;
  marks?: readonly Mark[];
  /** Up to this day the levels are another system's. */
  importedTo?: string;
  height?: number;
}

/** Each line differs in its dashes as well as its colour. */
const STROKES = [
  { stroke: "var(--chart-accent)" },
  { stroke: "var(--chart-caution)", strokeDasharray: "6 3" },
  { stroke: "var(--chart-good)", strokeDasharray: "2 3" },
  { stroke: "var(--ink)", strokeDasharray: "10 3 2 3" },
  { stroke: "var(--muted)", strokeDasharray: "14 5" },
];
const REVIEW = { stroke: "var(--muted)", strokeDasharray: "3 3" };
const IMPORTED = { fill: "var(--muted)", fillOpacity: 0.14 };
const EVENT = { r: 4, fill: "var(--surface)", stroke: "var(--ink)", strokeWidth: 1.5 };

export function DayChart({
  label,
  dates,
  lines,
  weights,
  cap,
  marks = [],
  importedTo,
  height = 320,
}: DayChartProps): ReactNode {
  const data = dates.map((date, position) => ({ date, values: lines.map(({ values }) => values[position]) }));
  const marked = (kind: Mark["kind"]): string[] => [
    ...new Set(marks.filter((mark) => mark.kind === kind).map(({ date }) => date)),
  ];
  const key = (name: string, shape: ReactNode): ReactNode => (
    <li key={name} className="flex items-center gap-1.5">
      <svg aria-hidden width={24} height={12}>
        {shape}
      </svg>
      {name}
    </li>
  );
  return (
    <>
      <ul className="flex flex-wrap gap-x-4 gap-y-1 px-4 pt-3 text-[13px] text-muted">
        {lines.map(({ name }, position) =>
          key(name, <path d="M0,6H24" strokeWidth={2} {...STROKES[position]} />),
        )}
        {importedTo &&
          key(`Imported history, up to ${day(importedTo)}`, <rect width={24} height={12} {...IMPORTED} />)}
        {marked("review").length > 0 && key("Review", <path d="M12,0V12" {...REVIEW} />)}
        {marked("event").length > 0 && key("Event", <circle cx={12} cy={6} {...EVENT} />)}
      </ul>
      <ChartFrame label={`${label}. The table below has the figures.`} height={height} fluid>
        <LineChart {...CHART} data={data} margin={{ top: 12, right: 12 }}>
          <CartesianGrid stroke="var(--line)" vertical={false} />
          <XAxis
            {...AXIS}
            dataKey="date"
            minTickGap={56}
            tickMargin={8}
            tickFormatter={day}
            padding={{ left: 8, right: 8 }}
          />
          <YAxis
            {...AXIS}
            width={56}
            domain={["auto", "auto"]}
            tickFormatter={(value: number) => (weights ? threshold(value) : grouped(value))}
          />
          <Tooltip
            {...TOOLTIP}
            cursor={{ stroke: "var(--line-strong)" }}
            formatter={(value) => (weights ? percent(Number(value)) : indexLevel(Number(value)))}
            labelFormatter={(date) => (
              <>
                <span className="font-medium">{day(String(date))}</span>
                {importedTo && String(date) <= importedTo && (
                  <span className="block text-muted">Imported</span>
                )}
                {marks
                  .filter((mark) => mark.date === date)
                  .slice(0, 5)
                  .map(({ href, title }) => (
                    <span key={href} className="block text-muted">
                      {title}
                    </span>
                  ))}
              </>
            )}
          />
          {importedTo && (
            <ReferenceArea
              x1={dates[0]}
              x2={importedTo}
              {...IMPORTED}
              label={{ ...AXIS.tick, value: "Imported", position: "insideTopLeft" }}
            />
          )}
          {marked("review").map((date) => (
            <ReferenceLine key={date} x={date} {...REVIEW} />
          ))}
          {cap && (
            <ReferenceLine
              y={cap}
              stroke="var(--chart-bad)"
              ifOverflow="extendDomain"
              label={{ ...AXIS.tick, value: `Cap, ${threshold(cap)}`, position: "insideBottomRight" }}
            />
          )}
          {lines.map(({ name }, position) => (
            <Line
              key={position}
              name={name}
              dataKey={`values.${position}`}
              strokeWidth={2}
              dot={dates.length < 3}
              isAnimationActive={false}
              {...STROKES[position]}
            />
          ))}
          {marked("event").map((date) => (
            <ReferenceDot
              key={date}
              x={date}
              y={lines[0]?.values[dates.indexOf(date)] ?? undefined}
              {...EVENT}
            />
          ))}
        </LineChart>
      </ChartFrame>
    </>
  );
}
