import type { ReactNode } from "react";
import {
  CartesianGrid,
  Line,
  LineChart,
  ReferenceArea,
  ReferenceLine,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import type { LivePoint } from "@/lib/queries/live/live-board";
import type { LiveDetail } from "@/lib/queries/live/live-view";
import { indexLevel } from "@/lib/wording/format";
import { timeOfDay } from "@/lib/wording/intraday";
import { AXIS, CHART, ChartFrame, TOOLTIP } from "../charts/chart-parts";
import { LOOKS } from "./live-badge";

const MINUTE = 60_000;

export function MinuteChart({
  detail,
  silentMinutes,
}: {
  detail: LiveDetail;
  silentMinutes: number;
}): ReactNode {
  const { points, previous, span } = detail;
  const [from, to] = span ?? [points[0]?.at ?? 0, (points.at(-1)?.at ?? 0) + MINUTE];
  const afterSilence = (position: number): boolean =>
    (points[position]?.at ?? 0) - (points[position - 1]?.at ?? Infinity) > silentMinutes * MINUTE;
  // A line drawn across a silence would show levels that were never published.
  const data = points.flatMap((point, position) =>
    afterSilence(position) ? [{ at: point.at - MINUTE }, point] : [point],
  );
  const bands: { status: LivePoint["status"]; from: number; to: number }[] = [];
  points.forEach(({ status, at }, position) => {
    const [last, end] = [bands.at(-1), Math.min(at + MINUTE, to)];
    if (last?.status === status && !afterSilence(position)) last.to = end;
    else bands.push({ status, from: at, to: end });
  });
  const step =
    MINUTE * ([2, 5, 15, 30, 60, 120].find((minutes) => to - from <= 12 * minutes * MINUTE) ?? 120);
  const ticks = Array.from({ length: 13 }, (_, n) => (Math.ceil(from / step) + n) * step).filter(
    (at) => at <= to,
  );
  const levels = [previous.level, ...points.map(({ level }) => level)];

  return (
    <ChartFrame label="The level through the day" height={280} fluid>
      <LineChart {...CHART} data={data} margin={{ top: 18, right: 20, bottom: 0, left: 0 }}>
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis
          {...AXIS}
          dataKey="at"
          type="number"
          domain={[from, to]}
          ticks={ticks}
          tickFormatter={(at: number) => timeOfDay(at, false)}
        />
        <YAxis
          {...AXIS}
          width={72}
          ticks={roundTicks(levels)}
          domain={[roundTicks(levels)[0] ?? 0, roundTicks(levels).at(-1) ?? 0]}
          tickFormatter={(level: number) => indexLevel(level)}
        />
        {bands
          .filter(({ status }) => status !== "firm")
          .map((band) => (
            <ReferenceArea
              key={band.from}
              x1={band.from}
              x2={band.to}
              fill={band.status === "held" ? "var(--chart-bad)" : "var(--chart-caution)"}
              fillOpacity={0.16}
              label={{ value: LOOKS[band.status].label, position: "top", fill: "var(--ink)", fontSize: 12 }}
            />
          ))}
        <ReferenceLine
          y={previous.level}
          stroke="var(--muted)"
          strokeDasharray="5 3"
          label={{
            value: "Previous close",
            position: "insideBottomRight",
            fill: "var(--muted)",
            fontSize: 12,
          }}
        />
        <Tooltip
          {...TOOLTIP}
          cursor={{ stroke: "var(--muted)" }}
          labelFormatter={(at) => `${timeOfDay(Number(at), false)} UTC`}
          formatter={(level, _, { payload }) => [
            indexLevel(Number(level)),
            LOOKS[(payload as LivePoint).status].label,
          ]}
        />
        <Line
          dataKey="level"
          stroke="var(--chart-accent)"
          strokeWidth={2}
          dot={points.length < 60 && { r: 1.5, fill: "var(--chart-accent)" }}
          isAnimationActive={false}
        />
      </LineChart>
    </ChartFrame>
  );
}

/** Round levels that enclose these, so that the axis stays still while the last one moves. */
function roundTicks(levels: readonly number[]): number[] {
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const least = Math.max(high - low, high / 1000) / 4;
  const unit = 10 ** Math.floor(Math.log10(least));
  const step = unit * ([1, 2, 5].find((multiple) => multiple * unit >= least) ?? 10);
  const first = Math.ceil(low / step) - 1;
  return Array.from({ length: Math.floor(high / step) + 2 - first }, (_, n) => (first + n) * step);
}
