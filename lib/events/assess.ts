import { assessCompanies } from "../engine/assess-companies";
import { fails, type Evidence, type RuleName } from "../engine/evidence";
import type { Company, ValuedLine } from "../engine/group-companies";
import { callsOn } from "../engine/lines/partly-paid";
import { linesIn } from "../engine/sub-indices/cut-index";
import { columnName } from "../market/column-name";
import type { HeldLine } from "../market/composition";
import { exact, toDecimal, type Exact } from "../market/exact";
import { groupBy } from "../market/group-by";
import type { Line, SourceLine } from "../market/line";
import type { MarketDay } from "../market/market-at";
import { findScreen } from "../rulebook/find-screen";
import { placeOf, regionOf } from "../rulebook/geography";
import { upcomingReview } from "../rulebook/review-calendar";
import type { Standpoint } from "./event-case";
import { latestReview, outcomeIn } from "./index-state";

/** What only a review can test, or a person rule. A line that failed one stays out until the next. */
const CARRIED: readonly RuleName[] = [
  "liquidity",
  "trading-record",
  "trading-days",
  "unreliable-price",
  "zeroed-listing",
  "held-back",
];

/** A line that lacks one of these is not tested on it, since an event need not say everything. */
const OPTIONAL = ["freeFloat", "icb", "market"] as const;

export interface Terms {
  /** Gives a line other figures, or with null leaves it out. */
  amend?: (line: Line) => Line | null;
  /** Its investability is its own, and not that of the underlying index. */
  ownFloat?: boolean;
  /** It is spared the tests of the last review. */
  afresh?: boolean;
}

/** The whole companies of some lines on a day, as a review would size and screen them. By line id. */
export function assess(
  from: Standpoint,
  ids: Iterable<string>,
  day: MarketDay,
  { amend = (line) => line, ownFloat, afresh }: Terms = {},
): Map<string, Company> {
  const { rulebook, state } = from;
  const found = new Map<string, Line>();
  for (const id of ids) for (const line of found.has(id) ? [] : day.siblings(id)) found.set(line.id, line);
  const all = [...found.values()].flatMap((line) => amend(line) ?? []);
  const review = latestReview(state, day.on, from.handling?.settledAt);
  const setting = {
    inclusionLevel(line: Line): Exact | undefined {
      const region = regionOf(rulebook, placeOf(rulebook, line))?.id;
      const level = state.review?.result.regions?.find(({ id }) => id === region)?.levels?.inclusion;
      return level === undefined ? undefined : exact(level);
    },
    carried: (id: string): Evidence[] =>
      (!afresh && review && !state.holdings.has(id) ? (outcomeIn(review, id)?.evidence ?? []) : []).filter(
        (evidence) => fails(evidence) && CARRIED.includes(evidence.rule),
      ),
  };

  const lacks = (own: readonly Line[]): string[] =>
    OPTIONAL.filter((field) => own.some((line) => line[field] === undefined)).map(columnName);
  const batches = groupBy(groupBy(all, ({ company }) => company).values(), (own) => lacks(own).join());
  const companies = [...batches.values()].flatMap((batch) => {
    const lines = batch.flat();
    const lacking = lacks(lines);
    const input = {
      rulebook,
      review: upcomingReview(rulebook, day.on),
      securities: { lines, columns: columnsOf(from, lines, day).filter((name) => !lacking.includes(name)) },
      members: lines.flatMap(({ id }) => state.holdings.get(id) ?? []),
      rates: [...new Set(lines.map(({ currency }) => currency))].map((currency) => ({
        currency,
        perUsd: day.rate(currency)?.value,
      })),
      source: ownFloat ? undefined : sourceOf(from, lines),
      handover: review && {
        review: review.result.review,
        deletions: lines.flatMap(({ id }) => {
          const bar = state.bars.get(id);
          return bar ? { id, ...bar } : [];
        }),
      },
    };
    return assessCompanies(input, day.on, setting);
  });
  return new Map(companies.flatMap((company) => company.lines.map(({ line }) => [line.id, company])));
}

/** One line of such a company, if it can be valued. */
export function assessLine(
  from: Standpoint,
  id: string,
  day: MarketDay,
  terms?: Terms,
): ValuedLine | undefined {
  const own = assess(from, [id], day, terms)
    .get(id)
    ?.lines.find(({ line }) => line.id === id);
  return own?.value ? (own as ValuedLine) : undefined;
}

/** A line as the index would hold it. */
export function asHeld({ line, value, evidence }: ValuedLine, day: MarketDay): HeldLine {
  const { id, company, name, isin = null, sedol = null, country, currency, listedIn, icb } = line;
  return {
    id,
    company,
    name,
    isin,
    sedol,
    country,
    currency,
    listedIn,
    icb,
    price: toDecimal(value.price),
    priceDate: day.price(id)?.date || day.pricedOn,
    perUsd: toDecimal(value.perUsd),
    shares: toDecimal(value.shares),
    investability: toDecimal(value.investability),
    cappingFactor: "1",
    calls: callsOn(line, evidence),
  };
}

/** Whether a line is in the part of an index that another is drawn from. */
export function isInUnderlying(
  { rulebook, parent }: Standpoint,
  line: HeldLine | undefined,
): line is HeldLine {
  const base = findScreen(rulebook, "underlying-index")?.index;
  return Boolean(line && parent && base && linesIn([line], { base }, parent.rulebook).length > 0);
}

function columnsOf({ state }: Standpoint, lines: readonly Line[], day: MarketDay): string[] {
  const fields = new Set(lines.flatMap((line) => OPTIONAL.filter((field) => line[field] !== undefined)));
  const listings = new Set(lines.map(({ id }) => day.security(id)?.listing));
  const testsUnderlying = !state.review?.result.notTested.some(({ needs }) => needs === "underlying");
  return [
    ...[...fields].map(columnName),
    ...[...listings].flatMap((listing) => listing?.columns.filter((name) => name !== "underlying") ?? []),
    ...(lines.some(({ foreignLimit }) => foreignLimit) ? ["foreign_limit"] : []),
    ...(testsUnderlying ? ["underlying"] : []),
  ];
}

/** The underlying index as it stands. Where that does not hold a line, the line's own column speaks. */
function sourceOf(from: Standpoint, lines: readonly Line[]): SourceLine[] | undefined {
  const { parent, rulebook } = from;
  const index = findScreen(rulebook, "underlying-index")?.index;
  if (!parent?.state.review || !index) return undefined;
  return lines.map(({ id, underlying }) => {
    const held = parent.state.holdings.get(id) ?? (parent.promised?.id === id ? parent.promised : undefined);
    return isInUnderlying(from, held)
      ? { id, underlying: [index], investability: held.investability }
      : { id, underlying };
  });
}
