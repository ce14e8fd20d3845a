import { test } from "vitest";
import { range } from "../testing/market";
import { checkInvariants, historyOf } from "../testing/market-history";
import { MARKETS, randomMarket } from "../testing/random-market";

const SEEDS = range(1, Number(process.env.SIMULATION_SEEDS ?? 4));

test.each(Object.keys(MARKETS).flatMap((kind) => SEEDS.map((seed) => [kind, seed])))(
  "a random market for %s keeps its count, holds nothing that has gone, and moves only with prices (seed %i)",
  (kind, seed) => {
    const market = randomMarket(kind, seed, 48);
    for (const index of historyOf(market)) checkInvariants(market, index);
  },
);
