import type { CalendarDate } from "../market/calendar-date";
import type { CorporateAction } from "../market/corporate-action";
import type { Decimal } from "../market/exact";
import type { Line } from "../market/line";
import type { Evidence } from "./evidence";
import type { ReviewInput } from "./review-input";

interface Caused {
  clause: string;
  /** The event's title. */
  about: string;
}

/** A new share count, as the index took it. */
export interface ShareCount {
  id: string;
  type: "shares";
  exDate: CalendarDate;
  announcedOn: CalendarDate;
  shares: Decimal;
}

/** What events have done that a review's market data is too old to show. */
export interface SinceCutOff {
  /** Lines that no index can hold any more. */
  gone: (Caused & { id: string })[];
  /** Members that the securities file does not list, because they are newer than it. They are ranked but not screened. */
  joined: (Caused & { line: Line })[];
  /** In date order, without rights that lapsed. They move weights and never ranks. */
  adjustments: (CorporateAction | ShareCount)[];
  figures: { id: string; investability?: Decimal; suspended?: boolean }[];
}

export function withJoinedLines(input: ReviewInput): ReviewInput {
  const { securities, events } = input;
  const listed = new Set(events?.joined.length ? securities.lines.map(({ id }) => id) : []);
  const joined = events?.joined.flatMap(({ line }) => (listed.has(line.id) ? [] : line)) ?? [];
  return joined.length > 0
    ? { ...input, securities: { ...securities, lines: [...securities.lines, ...joined] } }
    : input;
}

/** Events act as one more screen. */
export function screenByEvents({ events }: ReviewInput): (id: string) => Evidence[] {
  const test = { rule: "event", measured: "true", test: "equals", threshold: null, unit: "flag" } as const;
  const found = new Map<string, Evidence>([
    ...(events?.joined ?? []).map(
      ({ line, clause, about }) => [line.id, { ...test, clause, about, outcome: "applied" }] as const,
    ),
    ...(events?.gone ?? []).map(
      ({ id, clause, about }) => [id, { ...test, clause, about, outcome: "fail" }] as const,
    ),
  ]);
  return (id) => [found.get(id) ?? []].flat();
}
