"use client";

import type { ReactNode } from "react";
import { Bar, BarChart, ReferenceLine, XAxis, YAxis } from "recharts";
import type { MonthlyLiquidity } from "@/lib/engine/evidence";
import { addMonths } from "@/lib/market/calendar-date";
import { monthName, percent, threshold } from "@/lib/wording/format";
import { AXIS, CHART, ChartFrame } from "../../charts/chart-parts";
import { Table, Td, Th } from "../../ui/table";

/** Taller bars are cut off at so many thresholds, because the question is only which months reach one. */
const REACH = 4;
const RESULTS: Readonly<Record<string, string>> = { y: "Pass", n: "Fail", "-": "Left out" };

export function LiquidityMonths({
  title,
  liquidity,
}: {
  title: string;
  liquidity: MonthlyLiquidity;
}): ReactNode {
  const { from, medians, passed, test, keptFrom } = liquidity;
  const level = Number(liquidity.threshold);
  const months = medians.map((median, position) => {
    const [month, result = "-"] = [addMonths(from, position), passed[position]];
    const figure = median === null ? "–" : percent(median, median < 0.01 ? 3 : 2);
    return {
      month,
      result,
      figure,
      short: monthName(month).slice(0, 3),
      drawn: Math.min(median ?? 0, level * REACH),
      fill: result === "y" ? "var(--chart-accent)" : "var(--chart-bad)",
    };
  });
  return (
    <div className="rounded-lg border">
      <p className="px-4 pt-2.5 text-[13px] text-muted">
        <span className="font-medium text-ink">{title}:</span> median daily turnover by month, from{" "}
        {monthName(from)}
        {keptFrom && `, as tested in ${monthName(keptFrom)}`}
      </p>
      <ChartFrame label={`${title} by month. The table below has the same figures.`} height={150}>
        <BarChart {...CHART} data={months} margin={{ top: 0, right: 0, bottom: 0, left: 0 }}>
          <XAxis {...AXIS} dataKey="short" allowDuplicatedCategory interval={0} height={20} />
          <XAxis
            {...AXIS}
            xAxisId="figures"
            orientation="top"
            dataKey="figure"
            allowDuplicatedCategory
            interval={months.length > 14 ? 1 : 0}
            height={20}
            tick={{ ...AXIS.tick, fontSize: 11 }}
          />
          <YAxis
            {...AXIS}
            domain={[0, level * REACH]}
            ticks={[level]}
            width={56}
            tickFormatter={() => threshold(level)}
            tick={{ fill: "var(--ink)", fontSize: 12, fontWeight: 600 }}
          />
          <Bar dataKey="drawn" radius={2} maxBarSize={26} isAnimationActive={false} />
          <ReferenceLine y={level} stroke="var(--ink)" strokeDasharray="5 3" />
        </BarChart>
      </ChartFrame>
      <details className="border-t text-[13px]">
        <summary className="px-4 py-2 text-muted">
          As a table. A month passes {test === "above" ? "above" : "from"} {threshold(level)}.
        </summary>
        <Table label={`${title} by month`}>
          <thead>
            <tr>
              <Th>Month</Th>
              <Th numeric>Median turnover</Th>
              <Th>Result</Th>
            </tr>
          </thead>
          <tbody>
            {months.map(({ month, result }, position) => (
              <tr key={month}>
                <Td className="py-1">{monthName(month)}</Td>
                <Td numeric className="py-1">
                  {result === "-" ? "–" : percent(medians[position] ?? 0, 6)}
                </Td>
                <Td className="py-1">{RESULTS[result]}</Td>
              </tr>
            ))}
          </tbody>
        </Table>
      </details>
    </div>
  );
}
