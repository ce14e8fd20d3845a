"use client";

import type { ReactNode } from "react";
import {
  Bar,
  BarChart,
  CartesianGrid,
  ReferenceArea,
  ReferenceLine,
  XAxis,
  YAxis,
  type BarShapeProps,
} from "recharts";
import type { CountryRow } from "@/lib/queries/revision/countries-view";
import { countryStatus, STATUS_LABELS } from "@/lib/queries/revision/status";
import { percentAgainst, threshold } from "@/lib/wording/format";
import { AXIS, CHART, ChartFrame } from "../../charts/chart-parts";
import { statusColour } from "../../charts/status-legend";

const ROW_HEIGHT = 27;
/** The axis runs to so many times the entry line. Longer bars are broken off, so that the short ones can be read. */
const REACH = 2.5;

export function CountryBars({
  rows,
  stayAt,
  enterAbove,
}: {
  rows: readonly CountryRow[];
  stayAt: number;
  enterAbove: number;
}): ReactNode {
  const end = enterAbove * REACH;
  const data = rows.map((row) => ({
    name: row.name.replaceAll(" ", "\u00a0"),
    drawn: Math.min(Number(row.weight), end),
    broken: Number(row.weight) > end,
    colour: statusColour(countryStatus(row)),
    figures: `${percentAgainst(row.weight, row.threshold)} · ${STATUS_LABELS[countryStatus(row)]}`.replaceAll(
      " ",
      "\u00a0",
    ),
  }));
  const line = (x: number, value: string, colour: string, textAnchor: "start" | "end"): ReactNode => (
    <ReferenceLine
      x={x}
      stroke={colour}
      strokeWidth={1.5}
      strokeDasharray="5 3"
      label={{ value, position: "top", textAnchor, fill: colour, fontSize: 12, fontWeight: 600 }}
    />
  );
  return (
    <ChartFrame
      label="Each country's weight against the two lines. The table below has the same figures."
      height={rows.length * ROW_HEIGHT + 56}
    >
      <BarChart {...CHART} layout="vertical" data={data} margin={{ top: 20, right: 0, bottom: 0, left: 0 }}>
        <CartesianGrid horizontal={false} stroke="var(--line)" />
        <XAxis
          {...AXIS}
          type="number"
          domain={[0, end]}
          ticks={[0, 0.5, 1, 1.5, 2, REACH].map((times) => times * enterAbove)}
          tickFormatter={(value: number) => threshold(value)}
        />
        <YAxis
          {...AXIS}
          type="category"
          dataKey="name"
          width={104}
          interval={0}
          tick={{ fill: "var(--ink)", fontSize: 12.5 }}
        />
        <YAxis
          {...AXIS}
          yAxisId="figures"
          orientation="right"
          type="category"
          dataKey="figures"
          allowDuplicatedCategory
          width={126}
          interval={0}
          tick={{ ...AXIS.tick, fill: "var(--ink)" }}
        />
        <ReferenceArea x1={stayAt} x2={enterAbove} fill="var(--sunken)" fillOpacity={1} />
        <Bar dataKey="drawn" barSize={14} isAnimationActive={false} shape={brokenBar} />
        {line(stayAt, `Leaves below ${threshold(stayAt)}`, "var(--bad)", "end")}
        {line(enterAbove, `Enters above ${threshold(enterAbove)}`, "var(--good)", "start")}
      </BarChart>
    </ChartFrame>
  );
}

function brokenBar({ x, y, width, height, payload }: BarShapeProps): ReactNode {
  const { colour, broken } = payload as { colour: string; broken: boolean };
  return (
    <g transform={`translate(${x},${y})`}>
      <rect width={width} height={height} rx={2} fill={colour} />
      {broken && (
        <path
          d={`M${width - 22},${height + 1}l8,${-height - 2}m-2,${height + 2}l8,${-height - 2}`}
          stroke="var(--surface)"
          strokeWidth={3}
        />
      )}
    </g>
  );
}
