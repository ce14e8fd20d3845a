import type { HeldLine } from "../market/composition";
import { exact, larger, share, sum, toDecimal, ZERO, type Decimal, type Exact } from "../market/exact";
import { groupBy } from "../market/group-by";
import { capBasis } from "../rulebook/weight-basis";
import type { EventCase } from "./event-case";
import { inEachWeighting, newFactors } from "./factors";
import { countCompanies } from "./index-state";
import { atCloses, fullCapOf, investableCapOf } from "./valuation";

// Between reviews, only what an index is weighted by may move its weights. A capping factor takes up anything else.

/** The money that a rights issue brings in adds to a cap, but not to any other measure. */
export function offsetRights(c: EventCase, before: HeldLine, close: Decimal, clause: string): void {
  const after = c.held.get(before.id);
  if (!after || after.shares === before.shares) return;
  const kept = inEachWeighting(c.rulebook, (rules, seen) => {
    const { cappingFactor } = seen(before);
    const worth = exact(cappingFactor).mul(fullCapOf({ ...before, price: close }));
    return capBasis(rules) ? cappingFactor : toDecimal(worth.div(fullCapOf(after)));
  });
  c.move({ kind: "update", id: after.id, figures: newFactors(after, kept) }, clause);
}

/**
 * A new company's lines with their factors. Where weights go by no cap, it takes the weight of the company that it
 * replaces or, if it replaces none, that of the average member.
 */
export function weighEntrant(c: EventCase, lines: readonly HeldLine[], replaced?: string): HeldLine[] {
  const [first] = lines;
  if (!first || (capBasis(c.rulebook) === "float_cap" && !c.rulebook.weightings)) return [...lines];
  const day = c.opening;
  const own = lines.map((line) => atCloses(line, day));
  const investable = sum(own.map(investableCapOf));
  const held = [...c.held.values()];
  const factors = inEachWeighting(c.rulebook, (rules, seen) => {
    const basis = capBasis(rules);
    if (basis === "float_cap") return seen(first).cappingFactor;
    const worth = (line: HeldLine): Exact => investableCapOf(line).mul(exact(seen(line).cappingFactor));
    let value: Exact;
    if (basis === "full_cap") {
      // A member that no limit holds down counts for the largest part of its full cap.
      const parts = [...groupBy(held, ({ company }) => company).values()].map((its) =>
        share(sum(its.map(worth)), sum(its.map(fullCapOf))),
      );
      value = sum(own.map(fullCapOf)).mul(parts.reduce(larger, ZERO));
    } else {
      const gone = c.state.left.filter(({ on, line }) => on === c.effective && line.company === replaced);
      value = gone[0]
        ? sum(
            gone.map(({ line, price }) =>
              worth({ ...atCloses(line, day), ...(Number(price) > 0 && { price }) }),
            ),
          )
        : share(sum(held.map((line) => worth(atCloses(line, day)))), exact(countCompanies(held)));
      c.because({
        kind: "takes-weight",
        clause: rules.cites.weights,
        name: first.name,
        other: gone[0]?.line.name,
        ...(rules.reviewedWith && { weighting: rules.name }),
      });
    }
    return value.n > 0n && investable.n > 0n ? toDecimal(value.div(investable)) : "1";
  });
  return lines.map((line) => ({ ...line, ...factors }));
}
