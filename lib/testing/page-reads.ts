import { openDifferences } from "../governance/daily-data/differences";
import { currentRulebook } from "../governance/rulebooks/current-rulebook";
import { releasedReviews } from "../queries/analysis/outlook";
import { dataCoverage } from "../queries/data/coverage";
import { monthOfData } from "../queries/data/day-data";
import { listLoads } from "../queries/data/loads";
import { eventRows } from "../queries/events/event-list";
import { quartersToOpen } from "../queries/events/live-events";
import { suspensionClocks } from "../queries/events/suspension-clocks";
import { awaitingVote } from "../queries/events/treatment-rows";
import { inbox } from "../queries/inbox/inbox";
import { companyHistory } from "../queries/indices/company-history";
import { everyIndexStatus, indexStatus } from "../queries/indices/index-status";
import { membershipOn } from "../queries/indices/membership";
import { releasedFiles } from "../queries/indices/released-files";
import { marksOf } from "../queries/levels/level-history";
import { everyStanding, levelStanding } from "../queries/levels/level-standing";
import { levelView } from "../queries/levels/level-view";
import { trackerDays } from "../queries/levels/tracker-files";
import { listFollowUps, noticePage } from "../queries/notices";
import { SizedPage } from "../queries/paging";
import { recentEntries } from "../queries/record/decision-log";
import { reviewChoices } from "../queries/reviews/review-choices";
import { reviewPage } from "../queries/reviews/review-list";
import { keyDates } from "../queries/schedule/key-dates";
import { search } from "../queries/search";
import { todayView } from "../queries/today/today-view";

/** By its address in a workspace of `yearsOfWork`, what each page that looks across the years reads. */
export const PAGE_READS = {
  async "/"(context) {
    const indices = await everyIndexStatus(context);
    await inbox(context, indices);
    await suspensionClocks(
      context,
      indices.map(({ rulebook }) => rulebook),
    );
    await recentEntries(context, 6);
  },
  "/reviews": (context) => reviewPage(context, {}),
  "/reviews/new": reviewChoices,
  "/api/search?q=company": (context) => search(context, "company"),
  "/companies?id=L1": (context) => companyHistory(context, "L1"),
  async "/events"(context) {
    await eventRows(context, 1);
    await quartersToOpen(context);
    await awaitingVote(context);
  },
  async "/indices/geis"(context) {
    await indexStatus(context, await currentRulebook(context.workspace, "geis"));
    await reviewPage(context, { indexId: "geis", page: new SizedPage(1, 8) });
    await membershipOn(context.workspace, "geis");
    await releasedFiles(context, { indexId: "geis" }, 1);
  },
  "/indices/geis/history": ({ workspace }) => releasedReviews(workspace, "geis"),
  "/levels": everyStanding,
  async "/levels/geis"(context) {
    await levelStanding(context, "geis");
    await marksOf(context, await levelView(context, "geis", { period: "year" }));
    await trackerDays(context, { indexId: "geis" });
  },
  "/today": todayView,
  async "/data"(context) {
    await monthOfData(context, await dataCoverage(context));
    await openDifferences(context.workspace);
    await listLoads(context);
  },
  async "/notices"(context) {
    await noticePage(context, 1);
    await listFollowUps(context);
  },
  "/calendar": (context) => keyDates(context),
};

/** The same database, with a count of what is asked of it. A query with its relations counts as one. */
export function counting(db) {
  const counts = { queries: 0 };
  const counted = db.$extends({
    query: {
      $allOperations({ args, query }) {
        counts.queries++;
        return query(args);
      },
    },
  });
  return {
    db: counted,
    async queriesOf(work) {
      const before = counts.queries;
      await work();
      return counts.queries - before;
    },
  };
}
