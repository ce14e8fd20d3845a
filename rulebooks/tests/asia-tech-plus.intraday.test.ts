import { expect, test } from "vitest";
import { openAt, statusesOfADay } from "../../lib/testing/intraday";

test("Appendix B runs from 08:00 to 18:00 in Hong Kong, on weekdays", () => {
  const times = ["13T07:59", "13T08:00", "13T18:00", "13T18:01", "14T12:00"].map(
    (at) => `2026-03-${at}+08:00`,
  );
  expect(openAt("korea-tech-20", times)).toEqual([false, true, true, false, false]);
});

test("Appendix C gives both indices a status", () => {
  for (const index of ["korea-tech-20", "southbound-tech-20"])
    expect(statusesOfADay(index)).toEqual(["part", "firm", "indicative", "held"]);
});
