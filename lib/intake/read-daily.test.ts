import { expect, test } from "vitest";
import { Problems } from "./problem";
import { readForwards } from "./read-daily";

test.each([
  "currency,date,per_usd\nKRW,2026-03-02,1295",
  "Currency,Date,Spot,1M Forward\nKRW,2026-03-02,1300,1295",
  "currency,date,per_usd,forward\nKRW,2026-03-02,1300,1295",
  "date,KRW,JPY\n2026-03-02,1295,149",
])("the forward rate in %j is 1,295", (text) => {
  const problems = new Problems();
  const [rates] = readForwards({ name: "forwards.csv", bytes: Buffer.from(text) }, problems).values();
  expect([problems.list(), rates.get("KRW")]).toEqual([[], 1295]);
});
