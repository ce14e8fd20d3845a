import { LRUCache } from "lru-cache";
import type { Context } from "../../governance/command";
import { closesOn } from "../../governance/daily-data/closes-on";
import { sinceCutOff } from "../../governance/events/carry-events";
import { loadRevision, type Revision } from "../../governance/reviews/load-review";
import { overridesIn, rulingsIn } from "../../governance/reviews/manifest";
import { runOtherwise } from "../../governance/reviews/run-otherwise";
import { todayOfIndex } from "../../governance/rulebooks/today";
import { loadTimeline } from "../../governance/timeline/load-timeline";
import type { Workspace } from "../../governance/workspace";
import { lastEntry } from "../../ledger/read-entries";
import type { CalendarDate, Month } from "../../market/calendar-date";
import { compositionOn } from "../../market/composition";
import { adjustHolding } from "../../market/corporate-action";
import { exact, toDecimal } from "../../market/exact";
import { ratesOn } from "../../market/exchange-rates";
import type { Line } from "../../market/line";
import { later } from "../../events/business-days";
import { explainVerdict } from "../../wording/explain-verdict";
import { totalsOf, type Totals } from "../revision/review-totals";
import { isMove, statusOf, type Status } from "../revision/status";
import { inputOf } from "./review-input";

export interface PastReview extends Totals {
  id: string;
  month: Month;
  overrides: number;
  rulings: number;
}

/** Oldest first. */
export async function releasedReviews(
  workspace: Workspace,
  indexId: string,
): Promise<(Revision & { id: string })[]> {
  const reviews = await workspace.db.review.findMany({
    where: { indexId, releasedHash: { not: null } },
    orderBy: { month: "asc" },
  });
  const revisions = [];
  for (const { id, releasedHash } of reviews)
    revisions.push({ id, ...(await loadRevision(workspace, releasedHash as string)) });
  return revisions;
}

export function pastReview({
  id,
  result,
  manifest: { month, decisions },
}: Revision & { id: string }): PastReview {
  return {
    id,
    month,
    ...totalsOf(result),
    overrides: overridesIn(decisions).length,
    rulings: rulingsIn(decisions).length,
  };
}

export interface WatchList {
  moves: { company: string; name: string; status: Status; why: string }[];
  /** How many lines that could be held have a close later than the last cut-off, and of how many. */
  priced: number;
  lines: number;
  latest: CalendarDate | null;
}

const watchLists = new LRUCache<string, WatchList>({ max: 30 });

/** The last released review again, from today's members and at the latest closes and rates. Its screens' data stays as it was. */
export async function watchList({ workspace }: Context, last: Revision): Promise<WatchList> {
  const { rulebook, result } = last;
  const today = later(await todayOfIndex(workspace, rulebook.id), result.dates.effective);
  const key = [(await lastEntry(workspace.db))?.hash, rulebook.id, today].join();
  const known = watchLists.get(key);
  if (known) return known;

  const input = await inputOf(workspace, last);
  const { cutOff } = result.dates;
  const [closes, steps] = [
    await closesOn(workspace, today),
    await loadTimeline(workspace, rulebook.id, cutOff),
  ];
  const events = await sinceCutOff(
    workspace,
    rulebook,
    { ...result.dates, lastClose: today, effective: today },
    input.securities.lines,
    steps,
  );
  const dates = new Map<string, CalendarDate>();
  const atClose = (line: Line): Line => {
    const close = closes.price(line.id);
    if (!close || close.date <= cutOff || !line.price || !line.shares) return line;
    dates.set(line.id, close.date);
    const { shares } = events.adjustments
      .filter(({ id, exDate }) => id === line.id && exDate <= close.date)
      .reduce(
        (holding, action) =>
          action.type === "shares"
            ? { ...holding, shares: exact(action.shares) }
            : adjustHolding(action, holding),
        { price: exact(line.price), shares: exact(line.shares) },
      );
    return { ...line, price: close.value, shares: toDecimal(shares) };
  };
  const rateOf = ratesOn(input.rates ?? [], cutOff);
  const rates = [...new Set(input.securities.lines.map(({ currency }) => currency))].map((currency) => {
    const [close, earlier] = [closes.rate(currency), rateOf(currency)];
    return { currency, perUsd: close && close.date > cutOff ? close.value : earlier && toDecimal(earlier) };
  });
  const now = await runOtherwise(workspace, last, {
    securities: { ...input.securities, lines: input.securities.lines.map(atClose) },
    members: [...compositionOn(steps, today).values()],
    events: {
      ...events,
      adjustments: [],
      joined: events.joined.map((item) => ({ ...item, line: atClose(item.line) })),
    },
    rates,
    cappingPrices: undefined,
    actions: undefined,
  });
  const ranked = now.companies.filter(({ rank }) => rank !== null).flatMap(({ lines }) => lines);
  const list = {
    moves: now.companies
      .filter((outcome) => isMove(statusOf(outcome)))
      .map((outcome) => ({
        company: outcome.company,
        name: outcome.name,
        status: statusOf(outcome),
        why: explainVerdict(outcome),
      })),
    priced: ranked.filter(({ id }) => dates.has(id)).length,
    lines: ranked.length,
    latest: [...dates.values()].reduce<string | null>((latest, date) => later(latest ?? "", date), null),
  };
  watchLists.set(key, list);
  return list;
}
