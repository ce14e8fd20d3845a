"use client";

import type { ReactNode } from "react";
import {
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceArea,
  Scatter,
  Tooltip,
  XAxis,
  YAxis,
  type TooltipContentProps,
} from "recharts";
import type { BufferZone, CurveMove, CurvePoint } from "@/lib/queries/revision/curve-view";
import { STATUS_LABELS } from "@/lib/queries/revision/status";
import { grouped, ordinal, percent, threshold, upperFirst } from "@/lib/wording/format";
import { AXIS, CHART, ChartFrame, TOOLTIP } from "../../charts/chart-parts";
import { statusColour } from "../../charts/status-legend";
import { useOpenCompany } from "../company/company-link";

interface CumulativeCurveProps {
  line: readonly CurvePoint[];
  moves: readonly CurveMove[];
  zones: readonly BufferZone[];
}

const RANK_TICKS = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000];

/** Where the buffers cut a ranking. It starts a little above the first line, so that narrow zones can be seen. */
export function CumulativeCurve({ line, moves, zones }: CumulativeCurveProps): ReactNode {
  const [, open] = useOpenCompany();
  const lowest = zones[0]?.enter ?? 1;
  const floor = Math.max(0, Math.floor((lowest - Math.max(0.06, (1 - lowest) * 0.6)) * 20) / 20);
  const top = Math.max(1, line.at(-1)?.position ?? 1, ...zones.map(({ stay }) => stay));
  const shown = line.slice(Math.max(0, line.findIndex(({ position }) => position >= floor) - 1));
  const [first = 1, last = 2] = [
    shown[0]?.rank,
    Math.max(shown.at(-1)?.rank ?? 0, (shown[0]?.rank ?? 1) + 1),
  ];
  const step = top - floor > 0.25 ? 0.1 : 0.02;
  const ticks = Array.from({ length: 60 }, (_, count) => Number((count * step).toFixed(2))).filter(
    (tick) => tick >= floor && tick <= top,
  );

  return (
    <ChartFrame
      label="Cumulative market cap by rank, with the buffers. The table below has the same figures."
      height={380}
    >
      <ComposedChart {...CHART} margin={{ top: 8, right: 12, bottom: 14, left: 0 }}>
        <CartesianGrid stroke="var(--line)" vertical={false} />
        <XAxis
          {...AXIS}
          type="number"
          dataKey="rank"
          scale="log"
          domain={[first, last]}
          allowDataOverflow
          ticks={[
            ...new Set([
              first,
              ...RANK_TICKS.filter((tick) => tick > first * 1.15 && tick < last / 1.15),
              last,
            ]),
          ]}
          tickFormatter={(rank: number) => grouped(rank)}
          label={{ ...AXIS.tick, value: "Rank by full market cap", position: "bottom", offset: -2 }}
        />
        <YAxis
          {...AXIS}
          type="number"
          dataKey="position"
          width={46}
          domain={[floor, top + 0.004]}
          allowDataOverflow
          ticks={ticks}
          tickFormatter={(position: number) => threshold(position)}
        />
        {zones.map(({ label, enter, stay }) => (
          <ReferenceArea
            key={label}
            y1={enter}
            y2={stay}
            fill="var(--chart-accent)"
            fillOpacity={0.13}
            label={{
              value: `${upperFirst(label)}: enters within ${threshold(enter)}, stays within ${threshold(stay)}`,
              position: enter < (floor + top) / 2 ? "insideRight" : "insideLeft",
              fill: "var(--ink)",
              fontSize: 12,
              fontWeight: 600,
            }}
          />
        ))}
        <Tooltip {...TOOLTIP} cursor={false} shared={false} content={describeMove} />
        <Line
          data={shown}
          dataKey="position"
          stroke="var(--muted)"
          strokeWidth={1.5}
          dot={false}
          activeDot={false}
          isAnimationActive={false}
          tooltipType="none"
        />
        <Scatter
          data={moves.filter(({ position }) => position >= floor)}
          isAnimationActive={false}
          shape={({ cx, cy, payload }) => {
            const { status, company } = payload as CurveMove;
            const up = status === "enters" || status === "rises";
            return (
              <path
                d={up ? "M0,-6L5.5,4H-5.5Z" : "M0,6L5.5,-4H-5.5Z"}
                transform={`translate(${cx},${cy})`}
                fill={statusColour(status)}
                stroke="var(--surface)"
                className="cursor-pointer"
                onClick={() => open(company)}
              />
            );
          }}
        />
      </ComposedChart>
    </ChartFrame>
  );
}

function describeMove({ payload }: TooltipContentProps): ReactNode {
  const move = payload.map((entry) => entry.payload as Partial<CurveMove>).find(({ name }) => name);
  return (
    move?.status && (
      <div style={TOOLTIP.contentStyle} className="px-2.5 py-1.5">
        <p className="font-medium">{move.name}</p>
        <p className="text-muted">
          {STATUS_LABELS[move.status]} · {ordinal(move.rank ?? 0)}, at {percent(move.position ?? 0)}
        </p>
      </div>
    )
  );
}
