import { cappingFactors, type CappingFactors } from "../../engine/weighting/capping-factors";
import type { HeldLine } from "../../market/composition";
import { ONE, sum, toDecimal } from "../../market/exact";
import { groupBy } from "../../market/group-by";
import { otherWeightings } from "../../rulebook/companions";
import type { Rulebook } from "../../rulebook/rulebook";
import { assess } from "../assess";
import type { Course, EventCase } from "../event-case";
import { inEachWeighting, newFactors } from "../factors";
import { fullCapOf, investableCapOf, weighAt } from "../valuation";

/** One index's weights are set again between reviews, on the closes of the day that it was announced. */
export function* reweighting(c: EventCase): Course {
  const { id, date, announcedOn: on } = c.event;
  const rules = [c.rulebook, ...otherWeightings(c.rulebook)].find((own) => own.id === id);
  if (!rules?.capping) return;
  yield* c.on(date);
  const clause = rules.capping.company ? rules.capping.clauses.cap : rules.cites.weights;
  if (!c.review) return;
  if (c.review.result.dates.effective > on) return c.because({ kind: "newer-review", clause });

  const lines = weighAt(c.held.values(), c.market.at(c.effective, on));
  const found = factorsAfresh(c, rules, lines);
  const met = found.applied !== null && found.applied.method !== "unmet";
  if (c.test({ kind: "reweighted", clause, name: rules.name, on, met }))
    setFactors(c, rules, lines, found, clause);
}

/** What a review would give these lines, at the prices that they have. */
export function factorsAfresh(c: EventCase, rules: Rulebook, lines: readonly HeldLine[]): CappingFactors {
  const assessed = assess(c, c.held.keys(), c.opening);
  const weighable = [...groupBy(lines, ({ company }) => company)].map(([id, own]) => ({
    id,
    lead: assessed.get(own[0]?.id ?? "")?.lead,
    fullCap: sum(own.map(fullCapOf)),
    investableCap: sum(own.map(investableCapOf)),
  }));
  return cappingFactors(weighable, rules);
}

/** The other weightings keep theirs. */
export function setFactors(
  c: EventCase,
  { id: weighting }: Rulebook,
  lines: readonly HeldLine[],
  { factors }: CappingFactors,
  clause: string,
): void {
  for (const { id, company } of lines) {
    const line = c.held.get(id) as HeldLine;
    const wanted = inEachWeighting(c.rulebook, (rules, seen) =>
      rules.id === weighting ? toDecimal(factors.get(company) ?? ONE) : seen(line).cappingFactor,
    );
    c.move({ kind: "update", id, figures: newFactors(line, wanted) }, clause);
  }
}
