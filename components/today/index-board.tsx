import type { ReactNode } from "react";
import type { DayState, LevelStanding } from "@/lib/queries/levels/level-standing";
import { day, indexLevel } from "@/lib/wording/format";
import { change } from "@/lib/wording/levels";
import { Badge, type Tone } from "../ui/badge";
import { cn } from "../ui/cn";
import { Link } from "../ui/link";

const STATES: Readonly<Record<DayState, [Tone, string]>> = {
  unstarted: ["neutral", "Not started"],
  working: ["neutral", "Calculating"],
  ready: ["accent", "Ready"],
  held: ["caution", "Held"],
  recalculation: ["bad", "Recalculate"],
  blocked: ["bad", "Stopped"],
  published: ["good", "Published"],
};

/** Every index's state, with the level that is ready to publish or else the last that was. */
export function IndexBoard({ standings }: { standings: readonly LevelStanding[] }): ReactNode {
  if (standings.length === 0) return null;
  return (
    <section aria-label="Indices" className="overflow-hidden rounded-lg border bg-surface">
      <ul className="-mr-px -mb-px grid grid-cols-2 md:grid-cols-3 xl:grid-cols-4 2xl:grid-cols-6">
        {standings.map((standing) => (
          <Tile key={standing.id} standing={standing} />
        ))}
      </ul>
    </section>
  );
}

function Tile({ standing }: { standing: LevelStanding }): ReactNode {
  const { id, name, state, ready, published, holds, currency } = standing;
  const close = ready?.close ?? published;
  // Someone outside the series is not told whether it is held or ready.
  const [tone, label] =
    state === "held" && holds.length === 0 ? (["neutral", "To come"] as const) : STATES[state];
  return (
    <li className="flex border-r border-b">
      <Link
        href={`/levels/${id}${state === "recalculation" ? "/versions" : ""}`}
        className="min-w-0 flex-1 px-3 py-2 -outline-offset-2 hover:bg-sunken"
      >
        <span className="flex flex-wrap items-center justify-between gap-x-2 sm:flex-nowrap">
          <span title={name} className="truncate text-[13px] font-medium max-sm:basis-full">
            {name}
          </span>
          <Badge tone={tone}>{label}</Badge>
        </span>
        <span className="flex flex-wrap items-baseline gap-x-2 tabular-nums">
          <span className={cn("text-base font-semibold", !close && "text-muted")}>
            {close ? indexLevel(close.value) : "–"}
          </span>
          {close && <span className="text-xs text-muted">{currency}</span>}
          {close && close.change !== null && (
            <span className={cn("text-[13px]", close.change < 0 ? "text-bad" : "text-good")}>
              {change(close.change)}
            </span>
          )}
          {close && <span className="text-xs text-muted sm:ml-auto">{day(close.date)}</span>}
        </span>
      </Link>
    </li>
  );
}
