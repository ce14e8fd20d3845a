import { expect, test } from "vitest";
import { realTimeRules } from "../../lib/rulebook/intraday-rules";
import { openAt, statusesOfADay } from "../../lib/testing/intraday";
import { rulebooks } from "../../lib/testing/market";

test("2.1.4 gives a live level its status, and flags the 75% as ours", () => {
  expect(statusesOfADay("asean-40")).toEqual(["part", "firm", "indicative", "held"]);
  expect(Object.keys(rulebooks.load("asean-40").assumedValues)).toContain("intraday.partBelow");
  expect(Object.keys(rulebooks.load("asia-top").assumedValues)).not.toContain("intraday.partBelow");
});

test("9.2.1 calculates three of the indices during the day", () => {
  const live = rulebooks.ids.filter((id) => id.startsWith("asean") && realTimeRules(rulebooks.load(id)));
  expect(live.sort()).toEqual(["asean-40", "asean-all-share", "asean-stars"]);
});

test("Appendix A runs from 09:00 to 17:45 in Hong Kong", () => {
  const times = ["08:59", "09:00", "17:45", "17:46"].map((at) => `2026-03-10T${at}+08:00`);
  expect(openAt("asean-all-share", times)).toEqual([false, true, true, false]);
});
