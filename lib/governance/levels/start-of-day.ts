import type { Task } from "../../compute/task";
import { ENGINE_VERSION } from "../../engine/review-result";
import { Incalculable } from "../../levels/position";
import { pointsOf } from "../../levels/series";
import { marketOf } from "../../levels/timeline-input";
import { valueAtClose, valueAtOpen, type ValuedLine } from "../../levels/valuation";
import type { CalendarDate } from "../../market/calendar-date";
import { performOnce } from "../derive";
import type { Workspace } from "../workspace";
import { currentInputs, readPinned } from "./level-inputs";
import { isLongHistory, readSources, sourcesFrom, sourcesOf } from "./level-sources";
import type { Sources } from "./sources";
import { calculatedAs, latestPublication, readSeries } from "./publications";

export interface OpeningLine {
  id: string;
  name: string;
  currency: string;
  /** The country of its exchange. */
  market: string;
  suspended: boolean;
  /** Shares × investability × capping factor. */
  units: number;
  /** Adjusted for the morning's changes. */
  previousClose: number;
  /** Units of its currency to the US dollar, at the previous close. */
  rate: number;
}

/** The capital level in US dollars is Σ units × price ÷ rate ÷ divisor. */
export interface StartOfDay {
  /** The last published one before the day. */
  close: { date: CalendarDate; level: number };
  divisor: number;
  lines: OpeningLine[];
}

/** An index as it opens on a day, after everything released that takes effect by then. Null if it has no earlier level. */
export async function startOfDay(
  workspace: Workspace,
  indexId: string,
  date: CalendarDate,
): Promise<StartOfDay | { obstacle: string } | null> {
  const { family, part } = await calculatedAs(workspace, indexId);
  const publication = await latestPublication(workspace.db, family.id);
  if (!publication) return null;
  const current = await currentInputs(workspace, family.id);
  const sources = await (date > publication.through
    ? sourcesFrom(workspace, publication, publication.through)
    : sourcesOf(workspace, publication));
  const given = { sources, seriesHash: publication.seriesHash, currentHash: current.hash, part, date };
  return performOnce(workspace, openDay, given, current.blobs);
}

/** It is no job, because ticks wait for it, and must not wait for a worker or behind a back-test. */
export const openDay: Task<
  { sources: Sources; seriesHash: string; currentHash: string; part: string; date: CalendarDate },
  StartOfDay | { obstacle: string } | null
> = {
  name: "open-day",
  lane: "live",
  isLong: isLongHistory,
  async run({ sources, seriesHash, currentHash, part, date }, tools) {
    const months = [...(await readSeries(tools, { seriesHash }, sources.resume ? 2 : Infinity)).values()];
    const close = pointsOf(months, part, "capital USD").findLast((point) => point.date < date);
    if (!close) return null;
    // Up to that close it is the history that was published, even if a recalculation is due.
    const { steps } = await readPinned(tools.blobs, currentHash, close.date.slice(0, 7));
    const input = await readSources(tools, sources, { after: close.date, steps });
    try {
      const open = valueAtOpen(input, part, close.date, date);
      // An upgrade may give that close otherwise, and a live level must go on from the one that was published.
      const again = sources.engine === ENGINE_VERSION ? null : valueAtClose(input, part, close.date);
      return (
        open && {
          close: { date: close.date, level: close.value },
          divisor: open.divisor * (again ? again.level / close.value : 1),
          lines: open.lines.map(openingLine),
        }
      );
    } catch (error) {
      if (error instanceof Incalculable) return { obstacle: `It cannot open: ${error.message}.` };
      throw error;
    }
  },
};

function openingLine({ line, units, price, perUsd }: ValuedLine): OpeningLine {
  const { id, name, currency, suspended = false } = line;
  return { id, name, currency, market: marketOf(line), suspended, units, previousClose: price, rate: perUsd };
}
