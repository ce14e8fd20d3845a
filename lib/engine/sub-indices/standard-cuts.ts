import { icbCodes } from "../../market/icb";
import { namedParts } from "../../rulebook/companions";
import { countriesOf, regionsOf } from "../../rulebook/geography";
import type { Rulebook } from "../../rulebook/rulebook";
import { MARKET_STATUSES } from "../../market/market-status";
import type { Dimension } from "../../rulebook/sub-index-rules";
import type { Cut } from "./cut-index";

export interface StandardCut {
  /** Such as `all-world`, `country-JP` or `industry-10`. */
  id: string;
  dimension: Dimension | "named";
  cut: Cut;
}

/** The sub-indices that a rulebook publishes, whether or not they have a member just now. */
export function standardCuts(rulebook: Rulebook): StandardCut[] {
  const [named, by = []] = [namedParts(rulebook), rulebook.subIndices?.by];
  const along = (dimension: Dimension): StandardCut[] => {
    const [key, values] =
      dimension === "region"
        ? ["region", regionsOf(rulebook).map(({ id }) => id)]
        : dimension === "status"
          ? ["status", MARKET_STATUSES]
          : dimension === "country"
            ? ["country", countriesOf(rulebook)]
            : ["icb", icbCodes(dimension)];
    return values.map((value) => ({ id: `${dimension}-${value}`, dimension, cut: { [key]: [value] } }));
  };
  return [
    ...named.map(({ id }) => ({ id, dimension: "named" as const, cut: { base: id } })),
    ...by.flatMap(along),
  ];
}
