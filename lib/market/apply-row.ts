import { hasColumnFor, type Listing } from "./facts";
import { isDescribed, type Line } from "./line";
import type { Contradiction, Security, Source } from "./security";

/** The figures whose source decides which quarterly update takes them. */
const TRACED = ["shares", "freeFloat", "foreignLimit", "icb"] as const;

/** A row describes its line afresh. What its file has no column for stays as it was. */
export function applyRow(
  before: Security | undefined,
  listing: Listing,
  given: Line,
  contradict: (found: Contradiction) => void,
): Security | undefined {
  const { date } = listing;
  const news = listing.news?.get(given.id);
  // A float or a classification alone does not make a line known.
  if (news && !before && !isDescribed(given)) return undefined;
  const row = news && before ? withNews(before.line, given, news) : given;
  const source: Source = { on: date, listing };
  if (!before) {
    const setBy = { shares: source, freeFloat: source, foreignLimit: source, icb: source };
    return { from: date, line: row, pricedOn: date, listing, setBy };
  }

  const { id } = row;
  const was = before.line;
  let line = row;
  const setBy = { ...before.setBy };
  function keep(field: keyof Line): void {
    if (line[field] !== was[field]) line = { ...line, [field]: was[field] };
  }
  for (const field of Object.keys(was) as (keyof Line)[]) {
    const event = setBy[field]?.event;
    if (!event && (row[field] !== undefined || was[field] === undefined)) continue;
    if (!hasColumnFor(listing, field) && (event || field !== "underlying")) keep(field);
    else if (event && row[field] !== was[field]) setBy[field] = source;
  }
  if (was.own) {
    const unlisted = Object.entries(was.own).filter(([column]) => !listing.columns.includes(column));
    line = { ...line, own: { ...Object.fromEntries(unlisted), ...row.own } };
  }
  const unnamed = was.underlying?.filter((index) => !listing.underlying.includes(index)) ?? [];
  if (unnamed.length > 0)
    line = { ...line, underlying: [...new Set([...(row.underlying ?? []), ...unnamed])] };

  const next: Security = { ...before, from: date, pricedOn: date, listing, setBy, bid: undefined };
  const { replaced, ended, left } = before;
  const lags = replaced && row.shares !== undefined && replaced.counts.includes(row.shares);
  const outranked = replaced?.event.facts.date === date && row.shares !== was.shares;
  if (replaced && (lags || outranked)) {
    keep("shares");
    setBy.shares = before.setBy.shares;
    const counts = { given: row.shares ?? "", shares: was.shares ?? "" };
    contradict({ kind: lags ? "lagging-row" : "other-count", id, event: replaced.event, listing, ...counts });
  } else if (!news || news.includes("shares")) next.replaced = undefined;

  // A row that repeats the price from before an action as well is no news at all.
  if (row.price === undefined || before.suspension || (lags && row.price === was.price)) {
    keep("price");
    next.pricedOn = before.pricedOn;
  }
  for (const field of TRACED) if (line[field] !== was[field]) setBy[field] = source;
  if (left)
    next.left = Object.fromEntries(
      Object.entries(left).filter(([index]) => !row.underlying?.some((named) => named === index)),
    );
  if (ended && date > ended.facts.date) contradict({ kind: "listed-after-end", id, event: ended, listing });
  next.line = line;
  return next;
}

function withNews(was: Line, row: Line, news: readonly (keyof Line)[]): Line {
  return { ...was, price: undefined, ...Object.fromEntries(news.map((field) => [field, row[field]])) };
}
