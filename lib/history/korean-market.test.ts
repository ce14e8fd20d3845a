import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { groupBy } from "../market/group-by";
import { findScreen } from "../rulebook/find-screen";
import { ROOT } from "../setup/step.js";
import { actionsIn, delistingsIn, koreanDays } from "../testing/korean-days";
import { csv, rulebooks } from "../testing/market";
import { eventRows } from "../testing/market-history";
import { scratchFolder } from "../testing/databases";
import { hasData, NEEDS_DATA } from "../testing/shared-folder";

/** By effective day: the cut-off and the capping date. The market was shut on 1 March 2023. */
const REVIEWS = {
  "2023-03-20": ["2023-02-28", "2023-03-10"],
  "2023-09-18": ["2023-08-30", "2023-09-08"],
  "2024-03-18": ["2024-02-28", "2024-03-08"],
};
const QUARTERS = ["2023-06-19", "2023-12-18"];
const LG_DISPLAY = "034220";

const total = (items, figure) => [...items].reduce((sum, item) => sum + figure(item), 0);

/** A fund that owns shares and has no divisor: it pays for whatever it buys by selling a little of everything. */
function runFund(days, actions) {
  const subsectors = findScreen(rulebooks.load("korea-tech-20"), "icb-subsector").subsectors;
  const activities = findScreen(rulebooks.load("korea-tech-20"), "trbc-activity").activities;
  const qualifies = ({ icb, trbc }) => icb in subsectors && (!activities[icb] || trbc in activities[icb]);

  // Shares in issue: what the exchange lists, except while it has yet to list those of an action.
  const [issued, lagging, counts] = [new Map(), new Map(), new Map()];
  for (const { date, rows } of days) {
    for (const { id, ratio } of actions.filter((action) => action.date === date)) {
      lagging.set(id, [...(lagging.get(id) ?? []), issued.get(id)]);
      issued.set(id, Math.round(issued.get(id) * ratio));
    }
    for (const { id, shares } of rows.values())
      if (
        !lagging.get(id)?.includes(shares) &&
        !actions.some((action) => action.id === id && action.date === date)
      ) {
        lagging.delete(id);
        issued.set(id, shares);
      }
    counts.set(date, new Map(issued));
  }
  const on = (date) => days.find((day) => day.date === date);
  const moved = (from, to) => (Math.abs(to / from - 1) > 0.01 ? to : from);

  let [held, owned] = [new Map(), new Map()];
  const values = new Map();
  days.forEach(({ date, rows }, today) => {
    const eve = days[today - 1];
    const opens = new Map([...(eve?.rows.values() ?? [])].map(({ id, close }) => [id, close]));
    const worth = values.size > 0 ? total(owned, ([id, count]) => count * opens.get(id)) : 1;
    for (const { id, ratio, amount = 0 } of actions.filter((action) => action.date === date)) {
      opens.set(id, (opens.get(id) + (ratio - 1) * amount) / ratio);
      if (held.has(id)) held.get(id).shares = Math.round(held.get(id).shares * ratio);
    }
    for (const id of held.keys()) if (!rows.has(id)) held.delete(id);
    if (QUARTERS.includes(date))
      for (const [id, line] of held) line.shares = moved(line.shares, counts.get(eve.date).get(id));

    if (REVIEWS[date]) {
      const [cutOff, capping] = REVIEWS[date];
      const lines = groupBy([...on(cutOff).rows.values()].filter(qualifies), ({ company }) => company);
      const size = (company) =>
        total(lines.get(company), ({ id, close }) => close * counts.get(cutOff).get(id));
      const ranked = [...lines.keys()].sort((a, b) => size(b) - size(a));
      const was = new Set([...held.values()].map(({ company }) => company));
      const chosen = ranked.filter((company, place) => place < (was.has(company) ? 24 : 15));
      while (chosen.length > 20)
        chosen.splice(
          chosen.findLastIndex((company) => was.has(company)),
          1,
        );
      for (const company of ranked) if (chosen.length < 20 && !chosen.includes(company)) chosen.push(company);

      const figures = (id) => {
        const [first, before] = [counts.get(cutOff).get(id), held.get(id)?.shares];
        const taken = (from, day) => {
          const count = counts.get(day).get(id);
          return before && moved(before, count) !== before ? count : moved(from, count);
        };
        return { atCapping: taken(first, capping), shares: taken(taken(first, capping), eve.date) };
      };
      const caps = chosen.map((company) =>
        total(lines.get(company), ({ id }) => on(capping).rows.get(id).close * figures(id).atCapping),
      );
      const factors = caps.map(() => 1);
      for (let round = 0; round < 500; round++) {
        const whole = total(caps.keys(), (at) => caps[at] * factors[at]);
        caps.forEach((cap, at) => (factors[at] = Math.min(1, (0.15 * whole) / cap)));
      }
      held = new Map(
        chosen.flatMap((company, at) =>
          lines
            .get(company)
            .map(({ id }) => [id, { company, shares: figures(id).shares, factor: factors[at] }]),
        ),
      );
    }
    if (held.size === 0) return;

    const cost = total(held, ([id, { shares, factor }]) => shares * factor * opens.get(id));
    owned = new Map([...held].map(([id, { shares, factor }]) => [id, (shares * factor * worth) / cost]));
    values.set(
      date,
      total(owned, ([id, count]) => count * rows.get(id).close),
    );
  });
  return { values, held };
}

test.skipIf(!hasData)(
  `Korea Tech+ from March 2023 to March 2024 is worth what a fund that holds its shares is (${NEEDS_DATA})`,
  () => {
    const days = koreanDays();
    const actions = actionsIn(days);
    expect(actions.find(({ id }) => id === LG_DISPLAY)).toMatchObject({ type: "rights", date: "2024-01-25" });

    const rows = days.flatMap(({ date, rows: own }) =>
      [...own.values()].map(({ id, name, company, market, icb, trbc, close: price, shares }) => ({
        ...{ date, id, name, company, market, icb, trbc, price, shares },
        ...{ country: "KR", currency: "KRW" },
      })),
    );
    const folder = scratchFolder();
    const files = {
      securities: rows,
      prices: rows.map(({ id, date, price }) => ({ id, date, price })),
      events: eventRows([...actions, ...delistingsIn(days)]),
      fx: [{ currency: "KRW", per_usd: 1300 }],
    };
    const options = Object.entries(files).flatMap(([name, table]) => {
      writeFileSync(path.join(folder, `${name}.csv`), csv(name, table).bytes);
      return [`--${name}`, `${name}.csv`];
    });
    const words = "history korea-tech-20 --from 2023-03 --to 2024-03-29 --on 2024-03-18 --json".split(" ");
    const { indices, findings } = JSON.parse(
      execFileSync(process.execPath, [path.join(ROOT, "lib/cli/groundwork.js"), ...words, ...options], {
        cwd: folder,
        stdio: "pipe",
        maxBuffer: 1e8,
      }),
    );
    const [{ days: levels, holdings, steps }] = indices;

    const fund = runFund(days, actions);
    const [[, first]] = fund.values;
    expect(levels.map(({ date }) => date)).toEqual([...fund.values.keys()]);
    for (const { date, level } of levels)
      expect(level / ((1000 * fund.values.get(date)) / first), date).toBeCloseTo(1, 9);
    expect(holdings["2024-03-29"].map(({ id }) => id).sort()).toEqual([...fund.held.keys()].sort());
    expect(steps.filter(({ cause }) => cause === "split" || cause === "rights").length).toBeGreaterThan(0);

    // The exchange lists the new shares only on 26 March, and the review does not go back to the old count.
    expect(holdings["2024-03-18"].find(({ id }) => id === LG_DISPLAY).shares).toBe(500_000_000);
    expect(findings.map(({ message }) => message).join("\n")).toMatch(
      /034220 the 357,815,700 shares that it had before/,
    );
  },
);
