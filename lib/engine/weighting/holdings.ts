import { exact, ONE, sum, type Exact } from "../../market/exact";
import { groupBy } from "../../market/group-by";
import type { Line } from "../../market/line";
import type { Member, Segment } from "../../market/member";
import type { Basket } from "../after-determination";
import type { AssessedLine } from "../lines/assessed-line";
import { leadOf } from "../column-value";
import { isValued, type ValuedLine } from "../group-companies";
import type { ReviewContext } from "../review-context";
import { heldLines, type Placement } from "../selection/placement";
import { linePricer } from "./price-lines";
import type { PricedLine } from "./priced-line";
import { figureUpdater } from "./update-figures";
import type { Weighable } from "./weight-bases";

/** A line as it counts towards the weights. */
export interface Position {
  id: string;
  fullCap: Exact;
  investableCap: Exact;
  /** A factor already in force. Without one, the line takes the factor that capping gives its company. */
  fixedFactor?: Exact | undefined;
  /** For a line that was held before, what a share counted for, in US dollars. */
  usdPrice?: Exact;
}

export interface LinePosition extends Position {
  priced: PricedLine;
  shares: Exact;
  investability: Exact;
  /** The n of the 1/n that is already in its investability. */
  listings: number;
  segment: Segment | null;
}

/** What an index holds of one company, which may be nothing. */
export interface HeldCompany<Held extends Position = LinePosition> extends Weighable {
  lines: Held[];
}

export interface Holdings {
  /** What the index holds going into the review, at the prices of the weights after it. */
  before: (lines: readonly AssessedLine[], absent: readonly Member[]) => HeldCompany<Position>[];
  after: (placement: Placement) => HeldCompany;
}

export function holdings(context: ReviewContext, basket: Basket): Holdings {
  const { input, rulebook, dates } = context;
  const price = linePricer(input, dates, basket);
  const update = figureUpdater(context, basket);
  const listingsOf = (own: readonly ValuedLine[]): number =>
    own.length > 1 && rulebook.valuation?.duplicateListings
      ? new Set(own.map(({ line }) => line.listedIn)).size
      : 1;

  function asHeld(line: ValuedLine, listings: number): Position {
    const { price: each, perUsd, shares, heldShares = shares } = price(line);
    const { investability, cappingFactor } = line.member as Member;
    const part =
      investability === undefined ? line.value.investability.div(exact(listings)) : exact(investability);
    const fullCap = each.mul(heldShares).div(perUsd);
    return {
      id: line.line.id,
      fullCap,
      investableCap: fullCap.mul(part),
      usdPrice: each.div(perUsd),
      fixedFactor: cappingFactor === undefined ? undefined : exact(cappingFactor),
    };
  }

  return {
    before(lines, absent) {
      const listed = groupBy(
        lines.filter(isValued).filter(({ member }) => member),
        ({ line }) => line.company,
      );
      const unlisted = groupBy(absent, ({ id, company }) => company ?? id);
      return [...new Set([...listed.keys(), ...unlisted.keys()])]
        .map((id) => {
          const own = listed.get(id) ?? [];
          const positions = own.map((line) => asHeld(line, listingsOf(own)));
          return together(id, leadOf(own), positions.concat(unlisted.get(id)?.flatMap(atLastPrice) ?? []));
        })
        .filter((company) => company.lines.length > 0);
    },
    after(placement) {
      const own = heldLines(placement);
      const listings = listingsOf(own);
      const lines = own.map((line): LinePosition => {
        const { id } = line.line;
        const priced = price(line);
        const { shares, investability: whole } = update(priced);
        const investability = whole.div(exact(listings));
        const fullCap =
          shares === priced.shares ? priced.fullCap : priced.price.mul(shares).div(priced.perUsd);
        const segment = placement.lines?.get(id)?.segment ?? placement.segment;
        return {
          id,
          priced,
          shares,
          investability,
          fullCap,
          investableCap: fullCap.mul(investability),
          listings,
          segment,
        };
      });
      return together(placement.company.id, placement.company.lead, lines);
    },
  };
}

function together<Held extends Position>(
  id: string,
  lead: Line | undefined,
  lines: Held[],
): HeldCompany<Held> {
  return {
    id,
    lead,
    lines,
    fullCap: sum(lines.map(({ fullCap }) => fullCap)),
    investableCap: sum(lines.map(({ investableCap }) => investableCap)),
  };
}

/** A member that the securities file no longer lists is still held, and has to be sold. */
function atLastPrice({ id, last, shares, investability, cappingFactor }: Member): Position[] {
  if (!last || shares === undefined) return [];
  const fullCap = exact(last.price).mul(exact(shares)).div(exact(last.perUsd));
  return [
    {
      id,
      fullCap,
      investableCap: fullCap.mul(exact(investability ?? 1)),
      fixedFactor: cappingFactor === undefined ? ONE : exact(cappingFactor),
    },
  ];
}
