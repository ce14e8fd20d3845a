import { linesIn, namedPart } from "../../engine/sub-indices/cut-index";
import { standardCuts } from "../../engine/sub-indices/standard-cuts";
import type { PartRules } from "../../levels/timeline-input";
import type { Rulebook } from "../../rulebook/rulebook";
import { rememberedBy } from "../remember";

/** A rulebook's sub-indices, in the form that the calculation takes. */
export const partRules = rememberedBy(
  (rulebook: Rulebook) => rulebook,
  (rulebook): PartRules => {
    const cuts = standardCuts(rulebook).map(({ id, cut }) => ({
      cut,
      part: { id, uncapped: namedPart(rulebook, cut.base)?.uncapped ?? false },
    }));
    const known = new Map<string, ReturnType<PartRules["partsOf"]>>();
    return {
      ownListings: Boolean(rulebook.valuation?.duplicateListings),
      partsOf(line) {
        const kind = `${line.country} ${line.listedIn} ${line.icb} ${line.segment}`;
        const parts =
          known.get(kind) ??
          cuts.filter(({ cut }) => linesIn([line], cut, rulebook).length > 0).map(({ part }) => part);
        known.set(kind, parts);
        return parts;
      },
    };
  },
);
