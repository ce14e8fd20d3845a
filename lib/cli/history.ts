import { setFlagsFromString } from "node:v8";
import type { ReviewResult } from "../engine/review-result";
import { doubtsAbout, whyUnknown } from "../history/doubts";
import { reportHistory, ReviewLog, type IndexReport } from "../history/report-history";
import { runHistory } from "../history/run-history";
import type { CalendarDate, Month } from "../market/calendar-date";
import type { Facts } from "../market/facts";
import { declaredBy } from "../rulebook/columns";
import { findScreen } from "../rulebook/find-screen";
import { adjacentReview, isReviewMonth, reviewDates } from "../rulebook/review-calendar";
import type { Rulebook } from "../rulebook/rulebook";
import { explainFinding } from "../wording/explain-finding";
import { day, monthName } from "../wording/format";
import { rulebookFinder, withLeaders } from "./choose-rulebook";
import { Failure } from "./failure";
import { readHistoryFiles, type HistoryFiles } from "./history-files";
import { historyText } from "./history-text";
import { print, printJson, warn } from "./print";

export interface HistoryOptions extends HistoryFiles {
  from: Month;
  to: CalendarDate;
  on?: CalendarDate[];
  rulebook?: string[];
  json?: boolean;
}

export async function history(ids: readonly string[], options: HistoryOptions): Promise<void> {
  // Each review leaves much garbage, and by default the heap grows to four times what is in use before it is cleared.
  setFlagsFromString("--heap-growing-percent=200");
  const { from, to, on = [] } = options;
  const { find, own } = await rulebookFinder(ids, options.rulebook);
  const named = await Promise.all([...new Set(ids)].map(find));
  checkDays(named, options);
  const { facts, members, volumes, income } = readHistoryFiles({
    ...options,
    declared: declaredBy(...(await Promise.all(own.map(find)))),
  });

  const reviewed = await Promise.all(
    named.map((rulebook) => (rulebook.reviewedWith ? find(rulebook.reviewedWith) : rulebook)),
  );
  const takingMembers = reviewed.filter(
    ({ fedBy, below }) => !reviewed.some(({ id }) => id === fedBy?.index || id === below?.index),
  );
  // A derived index cannot do without its parent, unless a column says what is in that.
  const rulebooks = await withLeaders(
    reviewed,
    find,
    (child, parent) =>
      (child.fedBy?.derived === true || own.includes(parent)) && !namesUnderlying(facts, child),
  );
  checkListed(facts, rulebooks, from);

  const reviews = new ReviewLog();
  const run = runHistory({
    rulebooks,
    facts,
    from,
    to,
    dataOf: (rulebook) => ({ volumes, members: takingMembers.includes(rulebook) ? members : undefined }),
    onReview(result, rulebook) {
      requireValid(result);
      reviews.add(result, rulebook);
    },
  });
  const days = [...new Set([...on, to])].sort();
  const indices: IndexReport[] = named.map((rulebook) =>
    reportHistory(run, reviews, rulebook, { days, to, income }),
  );
  const doubts = facts.events
    .filter((event) => event.facts.date <= to)
    .flatMap((event) => [...whyUnknown(event, run.market), ...doubtsAbout(event, run.market)]);
  const findings = [...new Set([...doubts, ...indices.flatMap((index) => index.findings)])];
  warn(findings, "--json lists");
  if (options.json)
    printJson({
      indices: indices.map(({ findings: _, ...index }) => index),
      findings: findings.map((message) => ({ message })),
    });
  else print(historyText(indices));
}

const firstReview = (rulebook: Rulebook, from: Month): Month =>
  isReviewMonth(rulebook, from) ? from : adjacentReview(rulebook, from, 1);

/** An index with no review in the first month starts with its next, but one of them must have one. */
function checkDays(named: readonly Rulebook[], { from, to, on = [] }: HistoryOptions): void {
  const first = named.find((rulebook) => isReviewMonth(rulebook, from)) ?? (named[0] as Rulebook);
  const { effective } = reviewDates(first, from);
  if (to < effective)
    throw new Failure(
      `--to ${to} is before the ${monthName(from)} review takes effect, on ${day(effective)}`,
      2,
    );
  const late = on.find((date) => date > to);
  if (late) throw new Failure(`--on ${late} is after --to ${to}`, 2);
}

function checkListed({ listings: [first] }: Facts, rulebooks: readonly Rulebook[], from: Month): void {
  for (const rulebook of rulebooks) {
    const { cutOff } = reviewDates(rulebook, firstReview(rulebook, from));
    if (first && first.date > cutOff)
      throw new Failure(
        `${first.name}: no row is dated by ${day(cutOff)}, the first cut-off of ${rulebook.id}, and a line does not exist before its first row`,
      );
  }
}

function namesUnderlying({ listings }: Facts, rulebook: Rulebook): boolean {
  const index = findScreen(rulebook, "underlying-index")?.index;
  return listings.some(({ underlying }) => underlying.some((named) => named === index));
}

function requireValid({ index, review, findings }: ReviewResult): void {
  const starved = findings.some(({ kind }) => kind === "nothing-ranked");
  const causes = findings.filter(
    ({ severity, kind }) =>
      severity === "blocking" || (starved && (kind === "unjudged-line" || kind === "no-value")),
  );
  if (causes.length > 0)
    throw new Failure(
      [
        `the ${monthName(review)} review of ${index} cannot run`,
        ...causes.slice(0, 20).map(explainFinding),
      ].join("\n"),
    );
}
