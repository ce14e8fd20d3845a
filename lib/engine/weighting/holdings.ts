import { exact, sum, type Exact } from "../../market/exact";
import { groupBy } from "../../market/group-by";
import type { Segment } from "../../market/member";
import type { AssessedLine } from "../assess-lines";
import { isValued, type ValuedLine } from "../group-companies";
import type { ReviewContext } from "../review-context";
import { heldLines, type Placement } from "../selection/placement";
import { linePricer, type PricedLine } from "./price-lines";

export interface HeldLine {
  id: string;
  priced: PricedLine;
  investability: Exact;
  investableCap: Exact;
  /** The n of the 1/n that is already in its investability. */
  listings: number;
  segment: Segment | null;
  /** A factor already in force. Without one, the line takes the factor that capping gives its company. */
  fixedFactor: Exact | undefined;
}

/** What an index holds of one company, which may be nothing. */
export interface HeldCompany {
  id: string;
  lines: HeldLine[];
  investableCap: Exact;
}

export interface Holdings {
  before: HeldCompany[];
  after: (placement: Placement) => HeldCompany;
}

type Terms = Partial<Pick<HeldLine, "investability" | "segment" | "fixedFactor">>;

/** The index before and after, both at the same prices and shares, so that only the review's own effect shows. */
export function holdings(
  lines: readonly AssessedLine[],
  { input, rulebook, dates }: ReviewContext,
): Holdings {
  const price = linePricer(input, dates);
  const hold = (
    id: string,
    own: readonly ValuedLine[],
    termsOf: (line: ValuedLine) => Terms,
  ): HeldCompany => {
    const listings =
      own.length > 1 && rulebook.valuation?.duplicateListings
        ? new Set(own.map(({ line }) => line.listedIn)).size
        : 1;
    const held = own.map((line): HeldLine => {
      const priced = price(line);
      const {
        investability = line.value.investability.div(exact(listings)),
        segment = null,
        fixedFactor,
      } = termsOf(line);
      const investableCap = priced.fullCap.mul(investability);
      return { id: line.line.id, priced, investability, investableCap, listings, segment, fixedFactor };
    });
    return { id, lines: held, investableCap: sum(held.map(({ investableCap }) => investableCap)) };
  };

  const members = groupBy(
    lines.filter(isValued).filter(({ member }) => member),
    ({ line }) => line.company,
  );
  return {
    before: [...members].map(([id, own]) =>
      hold(id, own, ({ member }) => ({
        investability: member?.investability === undefined ? undefined : exact(member.investability),
        fixedFactor: member?.cappingFactor === undefined ? undefined : exact(member.cappingFactor),
      })),
    ),
    after: (placement) =>
      hold(placement.company.id, heldLines(placement), ({ line }) => ({
        segment: placement.lines?.get(line.id)?.segment ?? placement.segment,
      })),
  };
}
