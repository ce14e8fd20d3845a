import { partRules } from "../../lib/governance/levels/part-rules";
import { attribute } from "../../lib/levels/attribution";
import { calculateSeries } from "../../lib/levels/calculate-series";
import { MEASURES } from "../../lib/levels/series";
import { valueAtClose } from "../../lib/levels/valuation";
import { seededRandom } from "../../lib/demo/data/made-up-market";
import { dateOfDay, dayNumber, isWeekend } from "../../lib/market/calendar-date";
import { groupBy } from "../../lib/market/group-by";
import { icbCodes } from "../../lib/market/icb";
import { SEGMENTS } from "../../lib/market/member";
import { monthOfDay } from "../../lib/market/panel";
import { countriesOf } from "../../lib/rulebook/geography";
import { range, rulebooks } from "../../lib/testing/market";
import { eventStep, heldLine, reviewStep } from "../../lib/testing/timelines";
import { median, ms, report } from "./measure";

const LINES = 4000;

/** A made-up global index: a review each quarter that swaps 100 lines, an event every day, and two dividends a year. */
function tenYears() {
  const random = seededRandom(6);
  const rulebook = rulebooks.load("geis");
  const [countries, sectors] = [countriesOf(rulebook), icbCodes("sector")];
  const days = range(dayNumber("2016-01-04"), dayNumber("2026-01-02")).filter((day) => !isWeekend(day));
  const lines = range(0, LINES + 399).map((number) => {
    const country = countries[number % countries.length];
    const [icb, segment] = [`${sectors[number % sectors.length]}10`, SEGMENTS[number % SEGMENTS.length]];
    return heldLine(`L${number}`, {
      country,
      currency: `${country}X`,
      icb,
      segment,
      shares: String(1e6 + number),
      priceDate: "2015-12-31",
    });
  });
  const steps = days.map((day, count) => {
    const start = (Math.floor(count / 65) % 5) * 100;
    return count % 65 === 0
      ? reviewStep(dateOfDay(day), lines.slice(start, start + LINES), partRules(rulebook))
      : count % 5 === 0
        ? eventStep(dateOfDay(day), { kind: "delete", id: `L${400 + count}` })
        : eventStep(dateOfDay(day), {
            kind: "update",
            id: `L${400 + count}`,
            figures: { shares: "2000000" },
          });
  });
  const panels = (keys, next) => {
    const last = keys.map(() => 10);
    return [...groupBy(days, monthOfDay).values()].map((own) => {
      const values = new Float64Array(own.length * keys.length);
      for (let at = 0; at < values.length; at++)
        values[at] = last[at % keys.length] = next(last[at % keys.length]);
      return { days: own, keys, values };
    });
  };
  const ids = lines.map(({ id }) => id);
  const walk = (before) => before * (1 + (random() - 0.5) * 0.01);
  const fx = panels(["EUR", "GBP", "JPY", "CNY", ...countries.map((country) => `${country}X`)], walk);
  const dividends = panels(ids, () => (random() < 1 / 130 ? 0.05 : NaN));
  const daily = {
    prices: panels(ids, walk),
    fx,
    forwards: fx.map((panel) => ({ ...panel, values: panel.values.map((rate) => rate * 1.001) })),
    dividends,
    withholding: dividends,
  };
  return { steps, daily, calendars: [], base: 1000 };
}

export async function levels() {
  const input = tenYears();
  const [from, to] = ["2016-01-04", "2026-01-02"];
  let months;
  const before = process.cpuUsage();
  const time = await median(3, () => (months = [...calculateSeries(input, to).values()]));
  const processor = process.cpuUsage(before).user / 3000;
  const days = months.reduce((count, month) => count + month.days.length, 0);
  const parts = months[0].keys.length / MEASURES.length;
  report(
    `Levels, 4,000 lines, ${days} days: every variant of ${parts} indices and sub-indices`,
    `${ms(time)}, or ${ms(processor)} of processor time`,
  );
  report(
    "Levels: ten years' contributors",
    ms(await median(3, () => attribute(input, "index", { from, to }, "total", "EUR"))),
  );
  report(
    "Levels: the valuation of the last day",
    ms(await median(3, () => valueAtClose(input, "index", to))),
  );
}
