import type { CompanyOutcome, LineOutcome } from "../engine/review-result";
import { fails } from "../engine/evidence";
import type { CalendarDate } from "../market/calendar-date";
import type { Closes } from "../market/closes";
import type { HeldLine } from "../market/composition";
import { applyAction } from "../market/corporate-action";
import { exact, toDecimal, type Decimal } from "../market/exact";
import type { Line } from "../market/line";
import { actionOf, PLACE, type MarketEvent } from "../market/market-event";
import type { EventCase, PublishedReview } from "./event-case";
import { atCloses } from "./valuation";

/** A line with the figures that it would be held at. */
export interface Outsider {
  line: Line;
  held: HeldLine;
}

function asHeld(
  line: Line,
  figures: Pick<HeldLine, "price" | "priceDate" | "perUsd" | "shares">,
  investability: Decimal = "1",
): HeldLine {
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
    ...figures,
    investability,
    cappingFactor: "1",
  };
}

/** What a securities file would say of a held line, as far as the index knows it. */
export function listingOf(
  held: HeldLine,
): Pick<Line, "id" | "company" | "name" | "country" | "listedIn" | "currency" | "price" | "shares" | "icb"> {
  const { id, company, name, country, listedIn = country, currency, price, shares, icb } = held;
  return { id, company, name, country, listedIn, currency, price, shares, icb };
}

/** A line at a review's cut-off, brought up to a day through the actions and share changes since. */
function broughtForward(
  { market }: EventCase,
  line: Line,
  review: PublishedReview,
  on: CalendarDate,
): HeldLine | null {
  const perUsd = review.rateOf(line.currency);
  if (line.price === undefined || line.shares === undefined || !perUsd) return null;
  let priceDate = review.result.dates.cutOff;
  let holding = { price: exact(line.price), shares: exact(line.shares) };
  const since = market.events.filter(({ id, date }) => id === line.id && date > priceDate && date <= on);
  for (const event of since.sort((a, b) => a.date.localeCompare(b.date))) {
    const action = actionOf(event);
    if (action) [holding, priceDate] = [applyAction(action, holding), event.date];
    else if (event.type === "shares" && event.shares) holding = { ...holding, shares: exact(event.shares) };
  }
  return asHeld(line, {
    price: toDecimal(holding.price, 10),
    shares: toDecimal(holding.shares, 0),
    priceDate,
    perUsd: toDecimal(perUsd),
  });
}

/** The lines of a company that a review found eligible, each with the investability that it would have had. */
export function eligibleLines(
  c: EventCase,
  { lines }: CompanyOutcome,
  review: PublishedReview,
  on: CalendarDate,
): HeldLine[] {
  return lines.flatMap((outcome: LineOutcome) => {
    const line = review.lines.get(outcome.id);
    const investability = outcome.evidence.findLast(({ rule }) => rule === "investability")?.measured;
    const held = line && !outcome.evidence.some(fails) && broughtForward(c, line, review, on);
    return held && investability ? { ...held, investability } : [];
  });
}

/** The line that an event describes, from its own fields and from what a review knew. Null if it cannot be valued. */
export function describedLine(c: EventCase, id: string, closes: Closes, on: CalendarDate): Outsider | null {
  const { event, market, review: own } = c;
  const ownLine = own?.lines.get(id);
  const known = own && ownLine ? { line: ownLine, review: own } : market.findLine(id);
  const line = withDescription(known?.line, event, id);
  if (!line) return null;
  const earlier = known && broughtForward(c, known.line, known.review, on);
  const last = earlier && atCloses(earlier, closes);
  const rate = own?.rateOf(line.currency) ?? known?.review.rateOf(line.currency);
  const price = event.price ?? last?.price ?? closes.price(id)?.value;
  const shares = event.shares ?? last?.shares;
  const perUsd = last?.perUsd ?? closes.rate(line.currency)?.value ?? (rate && toDecimal(rate));
  if (!price || !shares || !perUsd) return null;
  const priceDate = event.price || !last ? on : last.priceDate;
  return { line: { ...line, price, shares }, held: asHeld(line, { price, priceDate, shares, perUsd }) };
}

function withDescription(known: Line | undefined, event: MarketEvent, id: string): Line | null {
  const { name, country, currency } = event;
  const given = [...PLACE, "freeFloat" as const].map((field) => [field, event[field]] as const);
  const base: Line | undefined =
    known ??
    (name && country && currency
      ? {
          id,
          name,
          country,
          currency,
          company: id,
          listedIn: country,
          securityType: "ordinary",
          underlying: [],
        }
      : undefined);
  return base ? { ...base, ...Object.fromEntries(given.filter(([, value]) => value !== undefined)) } : null;
}
