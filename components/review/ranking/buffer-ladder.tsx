"use client";

import type { ReactNode } from "react";
import {
  Bar,
  BarChart,
  LabelList,
  ReferenceArea,
  ReferenceLine,
  XAxis,
  YAxis,
  type YAxisTickContentProps,
} from "recharts";
import type { RankingRow } from "@/lib/queries/revision/ranking-view";
import { STATUS_LABELS } from "@/lib/queries/revision/status";
import { inHome, ordinal } from "@/lib/wording/format";
import { AXIS, CHART, ChartFrame, clipLabel } from "../../charts/chart-parts";
import { statusColour } from "../../charts/status-legend";
import { useOpenCompany } from "../company/company-link";
import { useReview } from "../review-context";

const RUNG_HEIGHT = 22;
const NAMES_WIDTH = 210;

/** Who is near the line: one rung for each rank around the buffer, as long as the figure that the company is ranked on. */
export function BufferLadder({
  rungs,
  enterAt,
  exitAt,
}: {
  rungs: readonly RankingRow[];
  enterAt: number;
  exitAt: number;
}): ReactNode {
  const [, open] = useOpenCompany();
  const { home } = useReview();
  const first = rungs[0]?.rank ?? 1;
  const last = Math.max(rungs.at(-1)?.rank ?? 0, exitAt);
  const data = rungs.map((rung) => ({
    ...rung,
    length: Math.abs(rung.figure?.value ?? rung.fullCap ?? 0),
    fill: statusColour(rung.status),
    label:
      `${rung.figure?.text ?? inHome(rung.fullCap ?? 0, home)} · ${STATUS_LABELS[rung.status]}${rung.overridden ? " by override" : ""}`.replaceAll(
        " ",
        "\u00a0",
      ),
  }));
  const line = (
    y: number,
    value: string,
    colour: string,
    position: "insideBottomRight" | "insideTopRight",
  ): ReactNode => (
    <ReferenceLine
      y={y}
      stroke={colour}
      strokeWidth={1.5}
      strokeDasharray="5 3"
      label={{ value, position, fill: colour, fontSize: 12, fontWeight: 600 }}
    />
  );
  const tick = ({ y, payload }: YAxisTickContentProps): ReactNode => {
    const rung = rungs.find(({ rank }) => rank === payload.value);
    return (
      <g
        transform={`translate(0,${y})`}
        fontSize={12.5}
        className={rung && "cursor-pointer"}
        onClick={() => rung && open(rung.company)}
      >
        <text x={24} dy={4} textAnchor="end" fill="var(--muted)">
          {payload.value}
        </text>
        <text x={34} dy={4} fill="var(--ink)">
          {clipLabel(rung?.name ?? "")}
        </text>
      </g>
    );
  };

  return (
    <ChartFrame
      label="Buffer ladder. The table below has the same figures."
      height={(last - first + 1) * RUNG_HEIGHT + 8}
    >
      <BarChart {...CHART} layout="vertical" data={data} margin={{ top: 4, right: 0, bottom: 4, left: 0 }}>
        <XAxis type="number" hide domain={[0, (largest: number) => largest * 1.45]} />
        <YAxis
          {...AXIS}
          type="number"
          dataKey="rank"
          domain={[first - 0.5, last + 0.5]}
          ticks={Array.from({ length: last - first + 1 }, (_, step) => first + step)}
          interval={0}
          width={NAMES_WIDTH}
          tick={tick}
        />
        {exitAt > enterAt + 1 && (
          <ReferenceArea
            y1={enterAt + 0.5}
            y2={exitAt - 0.5}
            fill="var(--sunken)"
            fillOpacity={1}
            label={{
              value: "Buffer zone",
              position: "insideRight",
              fill: "var(--muted)",
              fontSize: 12,
              fontWeight: 600,
            }}
          />
        )}
        {line(enterAt + 0.5, `Entry: ${ordinal(enterAt)} or above`, "var(--good)", "insideBottomRight")}
        {line(exitAt - 0.5, `Exit: ${ordinal(exitAt)} or below`, "var(--bad)", "insideTopRight")}
        <Bar
          dataKey="length"
          barSize={13}
          radius={2}
          isAnimationActive={false}
          className="cursor-pointer"
          onClick={(_, position) => open(rungs[position]?.company ?? null)}
        >
          <LabelList dataKey="label" position="right" fill="var(--ink)" fontSize={12} />
        </Bar>
      </BarChart>
    </ChartFrame>
  );
}
