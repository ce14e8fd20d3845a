"use client";

import type { ReactNode } from "react";
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";
import { percent, threshold } from "@/lib/wording/format";
import { AXIS, CHART, ChartFrame, clipLabel, TOOLTIP } from "./chart-parts";

export interface BeforeAfter {
  name: string;
  before: number;
  after: number;
}

interface BeforeAfterBarsProps {
  label: string;
  rows: readonly BeforeAfter[];
  names: { before: string; after: string };
  limits?: readonly { value: number; label: string }[];
}

const ROW_HEIGHT = 27;

/** Two weights for each name, grey before and blue after. */
export function BeforeAfterBars({ label, rows, names, limits = [] }: BeforeAfterBarsProps): ReactNode {
  const nameAt = (position: unknown): string => rows[Number(position)]?.name ?? "";
  return (
    <ChartFrame label={label} height={rows.length * ROW_HEIGHT + 56}>
      <BarChart
        {...CHART}
        layout="vertical"
        data={rows.map((row) => ({
          ...row,
          figures: `${percent(row.before)}\u00a0→\u00a0${percent(row.after)}`,
        }))}
        barGap={1}
        margin={{ top: 20, right: 0, bottom: 0, left: 0 }}
      >
        <CartesianGrid horizontal={false} stroke="var(--line)" />
        <XAxis {...AXIS} type="number" tickFormatter={(value: number) => threshold(value)} />
        <YAxis
          {...AXIS}
          type="category"
          width={176}
          interval={0}
          tick={{ fill: "var(--ink)", fontSize: 12.5 }}
          tickFormatter={(position: number) => clipLabel(nameAt(position), 24)}
        />
        <YAxis
          {...AXIS}
          yAxisId="figures"
          orientation="right"
          type="category"
          dataKey="figures"
          allowDuplicatedCategory
          width={132}
          interval={0}
          tick={{ ...AXIS.tick, textAnchor: "end", dx: 118 }}
        />
        <Tooltip
          {...TOOLTIP}
          labelFormatter={nameAt}
          formatter={(value) => percent(Number(value))}
          itemSorter={({ dataKey }) => (dataKey === "before" ? 0 : 1)}
        />
        <Bar
          dataKey="before"
          name={names.before}
          fill="var(--chart-neutral)"
          barSize={9}
          radius={2}
          isAnimationActive={false}
        />
        <Bar
          dataKey="after"
          name={names.after}
          fill="var(--chart-accent)"
          barSize={9}
          radius={2}
          isAnimationActive={false}
        />
        {limits.map((limit) => (
          <ReferenceLine
            key={limit.label}
            x={limit.value}
            ifOverflow="extendDomain"
            stroke="var(--bad)"
            strokeDasharray="5 3"
            label={{ value: limit.label, position: "top", fill: "var(--bad)", fontSize: 12, fontWeight: 600 }}
          />
        ))}
      </BarChart>
    </ChartFrame>
  );
}
