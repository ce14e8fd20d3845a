import type { RuleOf } from "../../rulebook/screen-rules";
import { passIf } from "../evidence";
import type { Screen } from "./screen";

/** A receipt qualifies only beside the shares that it stands for, save where a country's companies list that way. */
export function receiptOnly({ except }: RuleOf<"receipt-only">): Screen {
  return ({ securityType, country, listedIn }, { siblings }) => {
    if (securityType !== "dr" || except[country]?.includes(listedIn)) return null;
    const hasShares = siblings.some(({ line }) => line.securityType !== "dr");
    return {
      outcome: passIf(hasShares),
      measured: String(hasShares),
      test: "equals",
      threshold: "true",
      unit: "flag",
    };
  };
}
