import type { HeldLine } from "../../market/composition";
import { exact, share, toDecimal, type Exact } from "../../market/exact";
import { capBasis } from "../../rulebook/weight-basis";
import { assessLine } from "../assess";
import type { Course, EventCase } from "../event-case";
import { inEachWeighting } from "../factors";
import { addLine, screenNewcomer } from "../newcomer";
import { removeLine, withOtherLine } from "../vacancy";
import { atCloses, investableCapOf } from "../valuation";

/** A line becomes so many shares of another. */
export function* conversion(c: EventCase): Course {
  const { date, otherId = "" } = c.event;
  const line = yield* c.on(date);
  const clause = c.rules.clauses.actions;
  if (!c.held.has(otherId)) return line && handPlaceTo(c, line, otherId, clause);
  takeNewShares(c, otherId, clause);
  if (line) removeLine(c, line, clause);
}

/** A member takes the share count that the event leaves it with. */
export function takeNewShares(c: EventCase, id: string, clause: string): void {
  const shares = assessLine(c, id, withOtherLine(c))?.value.shares;
  if (shares) c.move({ kind: "update", id, figures: { shares: toDecimal(shares) } }, clause);
}

/** Another line of the same company takes a member's place, segment and capping factor, if it is eligible. */
export function handPlaceTo(c: EventCase, line: HeldLine, id: string, clause: string): void {
  const heir = c.held.has(id)
    ? null
    : screenNewcomer(c, id, withOtherLine(c), clause, {
        amend: (other) => (other.id === line.id ? null : other),
        afresh: true,
      });
  if (heir) {
    const { company, segment } = line;
    c.because({ kind: "successor", clause, name: heir.held.name });
    // Where weights go by no cap, the place is a weight, whatever the new line is worth.
    const worth = (own: HeldLine): Exact => investableCapOf(atCloses(own, c.opening));
    const sibling = [...c.held.values()].find((held) => held.company === company) ?? line;
    const kept = inEachWeighting(c.rulebook, (rules, seen) =>
      capBasis(rules)
        ? seen(sibling).cappingFactor
        : toDecimal(exact(seen(line).cappingFactor).mul(share(worth(line), worth(heir.held)))),
    );
    addLine(c, { ...heir.held, company, segment, ...kept }, clause, undefined, true);
  }
  removeLine(c, line, clause);
}
