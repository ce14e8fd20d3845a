import { expect, test } from "vitest";
import { liveDay } from "../../lib/testing/intraday";

const T = "2026-03-10T02:00Z";

test("2.5 gives a live level its status", () => {
  const status = (values, options) => liveDay("cnbc-asia-100", options).tick(T, values).status;
  expect(status({ A: 100, B: 50_000 })).toBe("firm");
  expect(status({ A: 100, B: 50_000 }, { declaredIndicative: true })).toBe("indicative");
  expect(status({ A: 10 })).toBe("held");
});

test("Appendix C is live while prices come, and not on exchange rates alone", () => {
  const day = liveDay("cnbc-asia-100");
  // Sydney opens on Monday while it is still Sunday in London.
  expect(day.read("2026-03-08T22:59Z").why).toBe("no-market-trading");
  expect(day.tick("2026-03-08T23:00Z", { A: 100, B: 50_000 }).status).toBe("firm");
  expect(day.tick("2026-03-08T23:06Z", { KRW: 1000 })).toMatchObject({ status: "closed", level: 1000 });
});
