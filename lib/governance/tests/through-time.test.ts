import { expect, test } from "vitest";
import { compareFiles, sameHoldings } from "../../exports/compare-files";
import { pointsOf } from "../../levels/series";
import { WHOLE } from "../../levels/timeline-input";
import { compositionOn } from "../../market/composition";
import { membershipDownload } from "../../queries/indices/membership";
import { range } from "../../testing/market";
import { checkInvariants, historyOf, OPENS } from "../../testing/market-history";
import { MARKETS, randomMarket } from "../../testing/random-market";
import { runDesk } from "../../testing/run-desk";
import { latestPublication, readSeries } from "../levels/publications";
import { loadTimeline } from "../timeline/load-timeline";

/** `SIMULATION_SEEDS=20` runs that many markets of every kind, in place of these. */
const SEEDS = process.env.SIMULATION_SEEDS && range(1, Number(process.env.SIMULATION_SEEDS));
const RUNS = SEEDS
  ? Object.keys(MARKETS).flatMap((kind) => SEEDS.map((seed) => [kind, seed]))
  : [
      ["Asia Top", 1],
      ["GEIS and Tech+", 3],
    ];

const heldOn = (steps, date) =>
  [...compositionOn(steps, date).values()]
    .map(({ id, shares, investability, cappingFactor, segment = "", suspended }) =>
      [
        id,
        shares,
        investability,
        Number(cappingFactor).toFixed(9),
        segment,
        suspended ? "suspended" : "",
      ].join(" "),
    )
    .sort();

test.each(RUNS)(
  "the dashboard takes a random market for %s through time just as the history does (seed %i)",
  async (kind, seed) => {
    const market = randomMarket(kind, seed, 24);
    const { workspace, db, context } = await runDesk(market);

    for (const expected of historyOf(market)) {
      const { id } = expected.rulebook;
      const steps = await loadTimeline(workspace, id);
      for (const date of market.days.keys())
        if (date >= OPENS)
          expect(heldOn(steps, date), `${id} on ${date}`).toEqual(heldOn(expected.steps, date));
      const months = [...(await readSeries(workspace, await latestPublication(db, id))).values()];
      const levels = new Map(pointsOf(months, WHOLE, "capital USD").map(({ date, value }) => [date, value]));
      expect([...levels.keys()]).toEqual([...expected.levels.keys()]);
      for (const [date, level] of levels)
        expect(level / expected.levels.get(date), `${id} on ${date}`).toBeCloseTo(1, 10);
      checkInvariants(market, { ...expected, steps, levels });
    }

    const standing = await db.constituentFile.findMany({ where: { supersededBy: null } });
    expect(standing.length).toBeGreaterThan(5);
    for (const { indexId, date, csvHash, name } of standing) {
      const asOf = await membershipDownload(context("manager"), indexId, { date });
      expect(sameHoldings(compareFiles(await workspace.blobs.bytes(csvHash), asOf.bytes)), name).toBe(true);
    }
  },
  600_000,
);
