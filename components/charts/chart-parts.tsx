import type { ReactNode } from "react";
import { cn } from "../ui/cn";

/** A chart fills its frame. It takes no focus of its own, because a table always has its figures. */
export const CHART = { responsive: true, accessibilityLayer: false, width: "100%", height: "100%" } as const;

export const AXIS = {
  axisLine: false,
  tickLine: false,
  tick: { fill: "var(--muted)", fontSize: 12 },
} as const;

export const TOOLTIP = {
  cursor: { fill: "var(--sunken)", stroke: "none" },
  isAnimationActive: false,
  contentStyle: {
    background: "var(--surface)",
    border: "1px solid var(--line)",
    borderRadius: 8,
    fontSize: 13,
  },
  itemStyle: { color: "var(--ink)" },
} as const;

export function Legend({
  entries,
}: {
  entries: readonly (readonly [colour: string, label: string])[];
}): ReactNode {
  return (
    <ul className="flex flex-wrap gap-x-4 gap-y-1 text-[13px] text-muted">
      {entries.map(([colour, label]) => (
        <li key={label} className="flex items-center gap-1.5">
          <span aria-hidden className="size-2.5 rounded-xs" style={{ background: colour }} />
          {label}
        </li>
      ))}
    </ul>
  );
}

/** Holds a chart's place while it draws, and lets it scroll sideways on a phone rather than squash. */
export function ChartFrame({
  label,
  height,
  fluid,
  children,
}: {
  label: string;
  height: number;
  /** It does squash, because its right-hand end is what matters. */
  fluid?: boolean;
  children?: ReactNode;
}): ReactNode {
  return (
    <figure aria-label={label} tabIndex={0} className="overflow-x-auto px-4 py-3 -outline-offset-2">
      <div className={cn("group/chart relative tabular-nums", !fluid && "min-w-xl")} style={{ height }}>
        <div
          aria-hidden
          className="absolute inset-0 rounded-md bg-sunken p-4 text-[13px] text-muted group-has-[.recharts-surface]/chart:hidden"
        >
          Drawing the chart…
        </div>
        {children}
      </div>
    </figure>
  );
}

/** Shortens an axis label. Korean and Chinese letters take about twice the width of Latin ones. */
export function clipLabel(label: string, width = 26): string {
  let used = 0;
  const letters = [...label];
  const kept = letters.filter((letter) => (used += letter > "\u2e7f" ? 1.8 : 1) <= width);
  // Non-breaking spaces keep the chart from wrapping the label onto its neighbours.
  return (kept.length < letters.length ? `${kept.join("").trimEnd()}…` : label).replaceAll(" ", "\u00a0");
}
