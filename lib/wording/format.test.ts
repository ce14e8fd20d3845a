import { expect, test } from "vitest";
import { explainReason } from "./explain-treatment";
import { powerLimits } from "./explain-ruling";
import { fromToday, hundredths } from "./format";

test("a fraction in hundredths shows none of a float's error", () => {
  expect(["0.07", "0.29", "0.00007", "1"].map(hundredths)).toEqual(["7", "29", "0.007", "100"]);
  expect(powerLimits({ power: "move-liquidity", scope: "region", atMost: "0.00007" })).toContain(
    "by at most 0.007 percentage points",
  );
});

test("a sentence agrees with its number", () => {
  const notice = (days) => explainReason({ kind: "notice", days, clause: "1" });
  expect(notice(1)).toBe("The count is restored at 1 business day's notice, rule 1");
  expect(notice(2)).toBe("The count is restored at 2 business days' notice, rule 1");
  const off = (...names) => explainReason({ kind: "off-reserve", names, clause: "1" });
  expect(off("A")).toBe("A leaves the reserve list, rule 1");
  expect(off("A", "B")).toBe("A and B leave the reserve list, rule 1");
  expect([-2, -1, 0, 1].map(fromToday)).toEqual(["2 days ago", "1 day ago", "Today", "In 1 day"]);
});
