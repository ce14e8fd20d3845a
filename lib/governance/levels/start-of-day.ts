import { pointsOf } from "../../levels/series";
import { marketOf } from "../../levels/timeline-input";
import { valueAtOpen } from "../../levels/valuation";
import type { CalendarDate } from "../../market/calendar-date";
import type { Workspace } from "../workspace";
import { currentInputs, publishedInput } from "./level-inputs";
import { calculatedAs, latestPublication, readSeries } from "./publications";
import { workedOut } from "./worked-out";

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
): Promise<StartOfDay | null> {
  const { family, part } = await calculatedAs(workspace, indexId);
  const publication = await latestPublication(workspace.db, family.id);
  if (!publication) return null;
  const current = await currentInputs(workspace, family.id);
  const key = ["open", workspace.id, indexId, publication.number, current.hash, date];
  const { start } = await workedOut(key, async (): Promise<{ start: StartOfDay | null }> => {
    const months = [...(await readSeries(workspace, publication)).values()];
    const close = pointsOf(months, part, "capital USD").findLast((point) => point.date < date);
    if (!close) return { start: null };
    // Up to that close it is the history that was published, even if a recalculation is due.
    const input = await publishedInput(workspace, publication);
    const steps = [
      ...input.steps.filter(({ effective }) => effective <= close.date),
      ...current.steps.filter(({ effective }) => effective > close.date),
    ];
    const open = valueAtOpen({ ...input, steps }, part, close.date, date);
    if (!open) return { start: null };
    const lines = open.lines.map(({ line, units, price, perUsd }) => ({
      id: line.id,
      name: line.name,
      currency: line.currency,
      market: marketOf(line),
      suspended: line.suspended ?? false,
      units,
      previousClose: price,
      rate: perUsd,
    }));
    return { start: { close: { date: close.date, level: close.value }, divisor: open.divisor, lines } };
  });
  return start;
}
