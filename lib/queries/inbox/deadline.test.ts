import { expect, test } from "vitest";
import { byDeadline, deadline, lastDayBefore, reviewDeadline } from "./deadline";

test("what is overdue comes first, each by its own series' day, and what has no deadline keeps its order at the end", () => {
  const items = [
    { title: "none" },
    { title: "tomorrow", due: deadline("2026-03-10", "2026-03-09") },
    { title: "today, further east", due: deadline("2026-03-10", "2026-03-10") },
    { title: "none either" },
    { title: "overdue", due: deadline("2026-03-06", "2026-03-09") },
  ];
  expect(byDeadline(items).map(({ title }) => title)).toEqual([
    "overdue",
    "today, further east",
    "tomorrow",
    "none",
    "none either",
  ]);
});

test("a change at Monday's open is due on Friday", () => {
  expect(lastDayBefore(["2026-03-18", "2026-03-16"], "2026-03-11")).toEqual({ date: "2026-03-13", days: 2 });
});

test("a review is due by its last close, and an amendment of one in force is never overdue", () => {
  const review = { result: { dates: { lastClose: "2026-03-20" } }, today: "2026-03-23" };
  expect(reviewDeadline({ ...review, releasedHash: null })).toEqual({ date: "2026-03-20", days: -3 });
  expect(reviewDeadline({ ...review, releasedHash: "released" })).toBeUndefined();
});
