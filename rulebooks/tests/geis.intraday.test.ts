import { expect, test } from "vitest";
import { openAt, statusesOfADay } from "../../lib/testing/intraday";

test("Appendix C runs from 00:30 to 21:10 on UK clocks, whichever side of their change", () => {
  const winter = ["2026-03-27T00:29Z", "2026-03-27T00:30Z", "2026-03-27T21:10Z", "2026-03-27T21:11Z"];
  const summer = ["2026-03-29T23:29Z", "2026-03-29T23:30Z", "2026-03-30T20:10Z", "2026-03-30T20:11Z"];
  for (const times of [winter, summer]) expect(openAt("geis", times)).toEqual([false, true, true, false]);
});

test("Appendix H gives a live level its status", () => {
  expect(statusesOfADay("geis")).toEqual(["part", "firm", "indicative", "held"]);
});
