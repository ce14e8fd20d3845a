import { LRUCache } from "lru-cache";
import type { Context } from "../../governance/command";
import { closesOn } from "../../governance/daily-data/closes-on";
import { loadRevision, type Revision } from "../../governance/reviews/load-review";
import { overridesIn, rulingsIn } from "../../governance/reviews/manifest";
import { runOtherwise } from "../../governance/reviews/run-otherwise";
import { todayOfIndex } from "../../governance/rulebooks/today";
import { loadWorld } from "../../governance/timeline/load-world";
import type { IndexRecord } from "../../history/index-record";
import { reviewToday } from "../../history/review-today";
import type { Workspace } from "../../governance/workspace";
import { lastEntry } from "../../ledger/read-entries";
import type { CalendarDate, Month } from "../../market/calendar-date";
import { later } from "../../market/business-days";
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

/** The last released review again, from today's members and on today's market. Its volumes stay as they were. */
export async function watchList({ workspace }: Context, last: Revision): Promise<WatchList> {
  const { rulebook, result } = last;
  const today = later(await todayOfIndex(workspace, rulebook.id), result.dates.effective);
  const key = [(await lastEntry(workspace.db))?.hash, rulebook.id, today].join();
  const known = watchLists.get(key);
  if (known) return known;

  const input = await inputOf(workspace, last);
  const { cutOff } = result.dates;
  const { market, recordsOn } = await loadWorld(workspace, today);
  const records = recordsOn(today);
  const index = {
    ...(records.find((record) => record.rulebook.id === rulebook.id) as IndexRecord),
    rulebook,
  };
  const parent = input.source && records.find((record) => record.rulebook.id === rulebook.fedBy?.index);
  const changes = reviewToday({ index, parent, market }, input, today);
  const now = await runOtherwise(workspace, last, changes);
  const closes = await closesOn(workspace, today);
  const dates = new Map(
    changes.securities.lines.flatMap(({ id }) => {
      const date = closes.price(id)?.date ?? "";
      return date > cutOff ? [[id, date] as const] : [];
    }),
  );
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
