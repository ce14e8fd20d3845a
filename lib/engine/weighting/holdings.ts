import { exact } from "../../market/exact";
import type { AssessedLine } from "../assess-lines";
import { isValued, type ValuedLine } from "../group-companies";
import type { ReviewContext } from "../review-context";
import { heldLines, type Placement } from "../selection/placement";
import { countListings } from "./duplicate-listings";
import { linePricer } from "./price-lines";
import type { HeldLine } from "./weigh-lines";

/** The index before and after, both at the same prices and shares, so that only the review's own effect shows. */
export function holdings(
  lines: readonly AssessedLine[],
  placements: readonly Placement[],
  { input, rulebook, dates }: ReviewContext,
): Record<"before" | "after", HeldLine[]> {
  const price = linePricer(input, dates);
  const holder = (held: readonly ValuedLine[]): ((line: ValuedLine) => HeldLine) => {
    const counts = rulebook.valuation?.duplicateListings
      ? countListings(held.map(({ line }) => line))
      : undefined;
    return (line) => {
      const listings = counts?.get(line.line.company) ?? 1;
      return { priced: price(line), investability: line.value.investability.div(exact(listings)), listings };
    };
  };

  const hold = holder(placements.flatMap(heldLines));
  const after = placements.flatMap((placement) =>
    heldLines(placement).map((line) => ({
      ...hold(line),
      segment: placement.lines?.get(line.line.id)?.segment ?? placement.segment,
    })),
  );
  const members = lines.filter(isValued).filter(({ member }) => member);
  const heldBefore = holder(members);
  const before = members.map((line): HeldLine => {
    const { investability, cappingFactor } = line.member ?? {};
    return {
      ...heldBefore(line),
      ...(investability !== undefined && { investability: exact(investability) }),
      fixedFactor: cappingFactor === undefined ? undefined : exact(cappingFactor),
    };
  });
  return { before, after };
}
