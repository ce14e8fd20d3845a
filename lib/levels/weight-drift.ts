import type { CalendarDate } from "../market/calendar-date";
import type { HeldLine } from "../market/composition";
import type { Period } from "./attribution";
import { WHOLE, type TimelineInput } from "./timeline-input";
import { Walk } from "./walk";

export interface CompanyDrift {
  company: string;
  name: string;
  /** Whether a capping factor held it down on the last day that it was in the index. */
  capped: boolean;
  /** For each of the dates. Null while it was not in the index. */
  weights: (number | null)[];
}

/** Each company's weight at every close of a period. Caps are set only now and then, and prices move in between. */
export function weightDrift(
  input: TimelineInput,
  { from, to }: Period,
  part = WHOLE,
): { dates: CalendarDate[]; companies: CompanyDrift[] } {
  const walk = new Walk(input, part);
  const dates: CalendarDate[] = [];
  const companies = new Map<string, CompanyDrift>();
  for (const { date, closed } of walk.through(to)) {
    const basket = closed.get(part);
    if (!basket || date < from) continue;
    const position = dates.push(date) - 1;
    for (const slot of basket.slots) {
      const line = walk.book.lines[slot] as HeldLine;
      const { company, name } = line;
      const drift = companies.get(company) ?? { company, name, capped: false, weights: [] };
      drift.weights[position] = (drift.weights[position] ?? 0) + basket.worth(slot) / basket.value;
      drift.capped = walk.book.factors(line, part).cappingFactor < 1;
      companies.set(company, drift);
    }
  }
  return {
    dates,
    companies: [...companies.values()].map((drift) => ({
      ...drift,
      weights: dates.map((_, position) => drift.weights[position] ?? null),
    })),
  };
}
