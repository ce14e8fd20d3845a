import type { CompanyOutcome, Constituent, LineOutcome, ReviewResult } from "../engine/review-result";
import type { DeterminedReview } from "../events/index-state";
import { WHOLE } from "../levels/timeline-input";
import type { CalendarDate, Month } from "../market/calendar-date";
import type { OpeningLevels } from "../market/composition";
import { exact, sum, toDecimal, type Decimal } from "../market/exact";
import { listingOf, type Facts, type KnownEvent, type Moment } from "../market/facts";
import { groupBy } from "../market/group-by";
import type { Line, Securities } from "../market/line";
import { largestSegment } from "../market/member";
import type { Rate } from "../market/quote";
import { day } from "../wording/format";

export type GivenLevels = Record<"capital" | "total" | "net", number>;

/** A running index as it was handed over, at one day's close. Stored: add fields, but never rename or remove one. */
export interface Opening {
  format: 1;
  indexId: string;
  date: CalendarDate;
  /** The last review that fell due under the old system. The first one here comes after it. */
  month: Month;
  /** The hash of the index's rules on that day. */
  rulebook: string;
  /** That of the levels. */
  currency: string;
  /** By index: this one, and any that is calculated with it. */
  levels: Record<string, GivenLevels>;
  /** Heaviest first. */
  lines: Constituent[];
  /** Company ids, best first. */
  reserve: string[];
  /** The members and the reserves, as a securities file of that day would describe them. */
  securities: Securities;
  rates: Rate[];
  /** The hash is that of an `EarlierLevels`. */
  earlier?: { hash: string; days: number; from: CalendarDate };
  files: { kind: "members" | "reserve" | "earlier"; name: string; hash: string }[];
  /** What the committee should know before it votes. */
  doubts: string[];
}

/** Levels that another system calculated, by index, oldest first. Stored. */
export type EarlierLevels = Record<string, ({ date: CalendarDate } & Partial<GivenLevels>)[]>;

const PREFIX = "opening:";

/** It stands where a review's id would, as the cause of a step or the source of a review's members. */
export const openingId = (indexId: string): string => `${PREFIX}${indexId}`;

/** Also of a vote on one, whose id has a number after that. */
export function indexOfOpening(id: string): string | null {
  return id.startsWith(PREFIX) ? (id.split(":")[1] as string) : null;
}

export const openingPath = (indexId: string): string => `/indices/${indexId}/moving-in`;

export const openingTitle = (date: CalendarDate): string => `Opening of ${day(date)}`;

/** The history starts from an opening as it does from a review. Nothing was tested or chosen, so it has no evidence. */
export function asStart(opening: Opening): Omit<DeterminedReview, "determinedAt"> {
  const { indexId, date, month, lines, reserve, securities, currency, rulebook, earlier } = opening;
  const result: ReviewResult = {
    index: indexId,
    review: month,
    dates: { cutOff: date, capping: null, lastClose: date, effective: date },
    companies: companiesOf(opening),
    lines,
    reserve,
    capping: null,
    turnover: null,
    previousWeightsEstimated: false,
    notTested: securities.columns.includes("underlying") ? [] : [{ clause: "", needs: "underlying" }],
    findings: [],
  };
  const levels: OpeningLevels["levels"] = Object.fromEntries(
    Object.entries(opening.levels).map(([id, given]) => [id === indexId ? WHOLE : id, given]),
  );
  return {
    id: openingId(indexId),
    clause: "",
    result,
    filed: [],
    released: true,
    opening: { currency, levels, rulebook, ...(earlier && { earlier: earlier.hash }) },
  };
}

/** What an opening says of the market. */
export function factsOf(
  { indexId, date, securities: { lines, columns }, rates }: Opening,
  knownAt: Moment,
  events: readonly KnownEvent[],
): Pick<Facts, "listings" | "listedRates"> {
  const name = `the opening of ${indexId}, as of ${day(date)}`;
  const listings = [listingOf(lines, { date, knownAt, columns, name })];
  // A suspension holds only of a line that was known by then, and the opening may be the first to describe it.
  const stopped = new Set(
    events.flatMap(({ facts }) => (facts.type === "suspension" && facts.date <= date ? facts.id : [])),
  );
  const earlier = lines.flatMap(({ shares: _, ...line }) => (stopped.has(line.id) ? line : []));
  if (earlier.length > 0) listings.unshift(listingOf(earlier, { date: "", knownAt, columns, name }));
  return { listings, listedRates: rates };
}

/** The members by weight, and then the reserves in the order in which they were given. */
function companiesOf({ lines, securities, rates }: Opening): CompanyOutcome[] {
  const held = new Map(lines.map((line) => [line.id, line]));
  const perUsd = new Map(rates.map((rate) => [rate.currency, rate.perUsd]));
  const outcomeOf = ({ id, name, securityType, currency, price, shares, listedIn }: Line): LineOutcome => ({
    ...{ id, name, securityType, currency, listedIn, price: price ?? null, shares: shares ?? null },
    fullCap: toDecimal(
      exact(price ?? 0)
        .mul(exact(shares ?? 0))
        .div(exact(perUsd.get(currency) ?? 1)),
      2,
    ),
    wasMember: held.has(id),
    isMember: held.has(id),
    previousWeight: null,
    evidence: [],
  });
  const total = (figures: (Decimal | null | undefined)[]): Decimal =>
    toDecimal(sum(figures.map((figure) => exact(figure ?? 0))));
  return [...groupBy(securities.lines, ({ company }) => company)].map(([company, own], place) => {
    const { name, country, icb = null } = own[0] as Line;
    const outcomes = own.map(outcomeOf);
    const isMember = outcomes.some((line) => line.isMember);
    const segment = largestSegment(own.map(({ id }) => held.get(id)?.segment));
    return {
      ...{ company, name, country, icb, isMember, segment },
      fullCap: total(outcomes.map(({ fullCap }) => fullCap)),
      rank: place + 1,
      wasMember: isMember,
      previousSegment: segment,
      verdict: { kind: "eligible", clause: "" },
      weight: total(own.map(({ id }) => held.get(id)?.weight)),
      previousWeight: null,
      evidence: [],
      lines: outcomes,
    };
  });
}
