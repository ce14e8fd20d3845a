import { exact, toDecimal, type Decimal, type Exact } from "../../market/exact";
import { groupBy } from "../../market/group-by";
import { maintenanceOf } from "../../rulebook/maintenance-of";
import type { Basket } from "../after-determination";
import type { Evidence } from "../evidence";
import type { ReviewContext } from "../review-context";
import type { PricedLine } from "./priced-line";

/** How far a share count has moved, as a part of what it was. */
export function shareMove(from: Exact, to: Exact): Exact {
  return to.sub(from).abs().div(from);
}

/** What a line's investability makes of each point of its float. */
export function floatScale(evidence: readonly Evidence[]): Exact {
  return exact(evidence.find(({ rule }) => rule === "china-a")?.measured ?? 1);
}

/**
 * The shares and the investability, before any 1/n factor, that a line has on the effective day. A member that is not
 * fully reviewed has only a quarterly update, which takes no small change.
 */
export function figureUpdater(
  { input, rulebook, dates }: ReviewContext,
  basket: Basket,
): (priced: PricedLine) => { shares: Exact; investability: Exact } {
  const rules = maintenanceOf(rulebook);
  const floats = groupBy(
    input.events?.floats?.filter(
      ({ announcedOn }) => basket === "final" || announcedOn <= (dates.capping ?? announcedOn),
    ) ?? [],
    ({ id }) => id,
  );
  const moved = (from: Exact, to: Exact, above: Exact | undefined): Exact =>
    above && to.sub(from).abs().lte(above) ? from : to;
  const limit = (above: Decimal | undefined): Exact | undefined =>
    above === undefined ? above : exact(above);

  return ({ source: { line, member, reviewed, value, evidence }, shares, heldShares }) => {
    const ruled = (): boolean =>
      evidence.some(({ rule }) => rule === "share-exception" || rule === "correction");
    const quarterly = heldShares !== undefined && !reviewed && !ruled();
    const keepsShares =
      heldShares !== undefined &&
      (quarterly || (rules.shares.atReview && !ruled())) &&
      shareMove(heldShares, shares).lte(exact(rules.shares.above));

    let { investability } = value;
    if (quarterly && member?.investability !== undefined) {
      // A third of a float does not end, so the last of its stored places are rounded away again.
      const held = exact(toDecimal(exact(member.investability).mul(exact(member.listings ?? 1)), 16));
      investability = moved(held, investability, limit(rules.float.above)?.mul(floatScale(evidence)));
    }
    for (const float of floats.get(line.id) ?? [])
      investability = moved(investability, exact(float.investability), limit(float.above));
    return { shares: keepsShares ? heldShares : shares, investability };
  };
}
