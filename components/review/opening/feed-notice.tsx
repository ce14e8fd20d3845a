import type { ReactNode } from "react";
import type { IndexChoice } from "@/lib/queries/reviews/review-choices";
import { day, monthName } from "@/lib/wording/format";
import { Notice } from "../../ui/notice";

/** The month of the release that would feed a review. */
export function feedingMonth({ feed }: IndexChoice, month: string): string | undefined {
  return feed?.months.find((released) => (feed.derived ? released === month : released <= month));
}

/** Says, before a review is opened, where its underlying index will come from. */
export function FeedNotice({ index, month }: { index: IndexChoice; month: string }): ReactNode {
  const { feed } = index;
  const fed = feedingMonth(index, month);
  if (!feed) return null;
  if (!fed && feed.opened && feed.opened.month <= month)
    return (
      <Notice>
        The underlying index is {feed.name}, as it was brought in on {day(feed.opened.date)} and has changed
        since, unless the securities file names it.
      </Notice>
    );
  if (!fed) {
    return (
      <Notice tone={feed.derived ? "caution" : "neutral"}>
        {feed.name} has no release for {monthName(month)}.{" "}
        {feed.derived ? "Release that first, or name" : "Name"} the underlying index in the securities file’s{" "}
        <code>underlying</code> column.
      </Notice>
    );
  }
  return (
    <Notice>
      {feed.derived
        ? `It takes its market data and its candidates from the ${monthName(fed)} release of ${feed.name}, so it needs no files.`
        : `The underlying index comes from the ${monthName(fed)} release of ${feed.name}, unless the securities file names it.`}
    </Notice>
  );
}
