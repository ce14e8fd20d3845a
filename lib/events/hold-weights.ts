import type { Figures, HeldLine } from "../market/composition";
import { exact, larger, share, sum, toDecimal, ZERO, type Decimal, type Exact } from "../market/exact";
import { groupBy } from "../market/group-by";
import type { Rulebook } from "../rulebook/rulebook";
import { capBasis } from "../rulebook/weight-basis";
import { EventCase } from "./event-case";
import { countCompanies } from "./index-state";
import { atCloses, fullCapOf, investableCapOf } from "./valuation";

// Between reviews, only what an index is weighted by may move its weights. A capping factor takes up anything else.

/** New figures for a line, with the factor that leaves its weight as it was, if they are no part of the weighting. */
export function keepingWeight(rulebook: Rulebook, line: HeldLine, figures: Figures): Figures {
  const basis = capBasis(rulebook);
  // Shares that come with a price are those of a corporate action, which moves no weight.
  if (basis === "float_cap" || figures.price !== undefined || figures.cappingFactor !== undefined)
    return figures;
  const units = ({ shares, investability }: HeldLine): Exact =>
    exact(investability).mul(exact(basis ? 1 : shares));
  const [before, after] = [units(line), units({ ...line, ...figures })];
  if (after.n === 0n || before.equals(after)) return figures;
  return { ...figures, cappingFactor: toDecimal(exact(line.cappingFactor).mul(before).div(after)) };
}

/** The money that a rights issue brings in adds to a cap, but not to any other measure. */
export function offsetRights(c: EventCase, before: HeldLine, close: Decimal, clause: string): void {
  const after = c.held.get(before.id);
  if (capBasis(c.rulebook) || !after || after.shares === before.shares) return;
  const factor = exact(before.cappingFactor)
    .mul(fullCapOf({ ...before, price: close }))
    .div(fullCapOf(after));
  c.move({ kind: "update", id: after.id, figures: { cappingFactor: toDecimal(factor) } }, clause);
}

/**
 * A new company's lines with their factor. Where weights go by no cap, it takes the weight of the company that it
 * replaces or, if it replaces none, that of the average member.
 */
export function weighEntrant(c: EventCase, lines: readonly HeldLine[], replaced?: string): HeldLine[] {
  const basis = capBasis(c.rulebook);
  const [first] = lines;
  if (basis === "float_cap" || !first) return [...lines];
  const day = c.opening;
  const own = lines.map((line) => atCloses(line, day));
  const investable = sum(own.map(investableCapOf));
  const held = [...c.held.values()];
  const worth = (line: HeldLine): Exact => investableCapOf(line).mul(exact(line.cappingFactor));
  const clause = c.rulebook.cites.weights;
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
    c.because({ kind: "takes-weight", clause, name: first.name, other: gone[0]?.line.name });
  }
  const cappingFactor = value.n > 0n && investable.n > 0n ? toDecimal(value.div(investable)) : "1";
  return lines.map((line) => ({ ...line, cappingFactor }));
}
