import { LRUCache } from "lru-cache";
import type { ReviewInput } from "../../engine/review-input";
import type { ReviewResult } from "../../engine/review-result";
import type { Context } from "../../governance/command";
import { closesOn } from "../../governance/daily-data/closes-on";
import { perform } from "../../governance/perform";
import type { Revision } from "../../governance/reviews/revision";
import { runAfresh, runOtherwise } from "../../governance/reviews/run-otherwise";
import { currentRulebook } from "../../governance/rulebooks/current-rulebook";
import { todayOfIndex } from "../../governance/rulebooks/today";
import { startOf } from "../../governance/timeline/load-record";
import { loadWorld } from "../../governance/timeline/load-world";
import type { Opening } from "../../history/opening";
import type { Workspace } from "../../governance/workspace";
import { rungsOver, type IndexRecord } from "../../history/index-record";
import { reviewToday } from "../../history/review-today";
import { lastEntry } from "../../ledger/read-entries";
import { addMonths, type CalendarDate } from "../../market/calendar-date";
import { later } from "../../market/business-days";
import { adjacentReview } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { explainVerdict } from "../../wording/explain-verdict";
import { isMove, statusOf, type Status } from "../revision/status";
import { totalsOfRevisions, type RevisionTotals } from "../summaries/revision-totals";
import { inputOf } from "./review-input";

export interface PastReview extends RevisionTotals {
  id: string;
  revisionHash: string;
}

/** Oldest first. */
export async function releasedReviews(workspace: Workspace, indexId: string): Promise<PastReview[]> {
  const reviews = await workspace.db.review.findMany({
    where: { indexId, releasedHash: { not: null } },
    orderBy: { month: "asc" },
  });
  const released = reviews.map(({ id, releasedHash }) => ({ id, revisionHash: releasedHash as string }));
  const totals = await totalsOfRevisions(
    workspace,
    released.map(({ revisionHash }) => revisionHash),
  );
  return released.map((review) => ({ ...review, ...(totals.get(review.revisionHash) as RevisionTotals) }));
}

export interface WatchList {
  moves: { company: string; name: string; status: Status; why: string }[];
  /** How many lines that could be held have a close later than the last cut-off, and of how many. */
  priced: number;
  lines: number;
  latest: CalendarDate | null;
}

const watchLists = new LRUCache<string, WatchList>({ max: 30 });

/** Ranks near the top can be told from the members and the reserves alone. A share of a whole market cannot. */
export function ranksAnOpening({ selection }: Rulebook): boolean {
  return selection.method === "rank-buffer";
}

/** What a watch list is run on: the last review's data or, until there is one, the lines of the opening. */
async function basisOf(
  workspace: Workspace,
  last: Revision | Opening,
): Promise<{
  input: ReviewInput;
  result: ReviewResult;
  run: (changes: Partial<ReviewInput>) => Promise<ReviewResult>;
}> {
  if ("manifest" in last)
    return {
      input: await inputOf(workspace, last),
      result: last.result,
      run: (changes) => runOtherwise(workspace, last, changes),
    };
  const rulebook = await currentRulebook(workspace, last.indexId);
  const input = {
    rulebook,
    review: adjacentReview(rulebook, addMonths(last.month, 1), -1),
    securities: last.securities,
  };
  return {
    input,
    result: startOf(last).result,
    run: (changes) => perform({ workspace }, runAfresh, { ...input, ...changes }),
  };
}

/** The last released review again, from today's members and on today's market. Its volumes stay as they were. */
export async function watchList({ workspace }: Context, last: Revision | Opening): Promise<WatchList> {
  const { input, result, run } = await basisOf(workspace, last);
  const { rulebook } = input;
  const today = later(await todayOfIndex(workspace, rulebook.id), result.dates.effective);
  const key = [(await lastEntry(workspace.db))?.hash, rulebook.id, today].join();
  const known = watchLists.get(key);
  if (known) return known;

  const { cutOff } = result.dates;
  const { market, recordsOn } = await loadWorld(workspace, today);
  const records = recordsOn(today);
  const index = {
    ...(records.find((record) => record.rulebook.id === rulebook.id) as IndexRecord),
    rulebook,
  };
  const parent = input.source && records.find((record) => record.rulebook.id === rulebook.fedBy?.index);
  const changes = reviewToday({ index, parent, above: rungsOver(rulebook, records), market }, input, today);
  const now = await run(changes);
  const closes = await closesOn(workspace, today, cutOff);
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
