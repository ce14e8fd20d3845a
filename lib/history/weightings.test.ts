import { expect, test } from "vitest";
import { compositionOn, factorIn } from "../market/composition";
import { ownRulebooks } from "../testing/market";
import { historyOf, OPENS } from "../testing/market-history";
import { LAST_DAY, randomMarket } from "../testing/random-market";
import { levelsOf } from "./levels-of";

const SELECTION = "selection: { count: 20, enterAt: 18, exitAt: 23 }\nreplace: next-ranked";
const WEIGHTINGS = {
  equal: "weighting: equal",
  capped: "capping: { company: 10% }",
  full: "weighting: full_cap, capping: { company: 15%, largest: { count: 3, total: 35% } }",
};
const SEEDS = [...Array(Number(process.env.SIMULATION_SEEDS ?? 3)).keys()];

test.each(SEEDS)(
  "through events of every type, each weighting is what it would be as an index by itself (seed %i)",
  (seed) => {
    const market = randomMarket("Korea Tech+", seed, 48);
    const entries = Object.entries(WEIGHTINGS);
    const listed = entries.map(([id, rules]) => `{ id: ${id}, ${rules} }`).join(", ");
    const [family, ...alone] = historyOf(
      market,
      ownRulebooks([
        `id: family\n${SELECTION}\nweighting: { by: price }\nweightings: [${listed}]`,
        ...entries.map(
          ([id, rules]) => `id: ${id}\n${SELECTION}\n${rules.replace(", capping", "\ncapping")}`,
        ),
      ]),
    );
    for (const { rulebook, steps, levels } of alone) {
      for (const date of [...market.days.keys()].filter((day) => day >= OPENS)) {
        const held = (own, factorOf) =>
          Array.from(
            compositionOn(own, date).values(),
            (line) => `${line.id} ${line.shares} ${factorOf(line)}`,
          ).sort();
        expect(
          held(family.steps, (line) => factorIn(line, rulebook.id)),
          `${rulebook.id} on ${date}`,
        ).toEqual(held(steps, ({ cappingFactor }) => cappingFactor));
      }
      const { days } = levelsOf(family.steps, family.facts, LAST_DAY, { companion: rulebook.id });
      expect(days.at(-1).level).toBeCloseTo(levels.get(LAST_DAY), 8);
    }
  },
);

test("a mistake in a weighting is reported at its own line", () => {
  const read = (entry) => () => ownRulebooks([`id: mine\nweightings:\n  - { id: one }\n  - ${entry}`]);
  expect(read("{ id: two, weighting: eqal }")).toThrow(/line 4.*did you mean "equal"/);
  expect(read("{ id: one }")).toThrow(/line 4.*one is taken/);
});
