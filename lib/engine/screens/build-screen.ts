import type { ScreenRule } from "../../rulebook/screen-rules";
import { icbSubsector } from "./icb-subsector";
import { listingCountry } from "./listing-country";
import { marketSection } from "./market-section";
import { minimumFreeFloat } from "./minimum-free-float";
import type { Screen, ScreenContext } from "./screen";
import { trbcActivity } from "./trbc-activity";
import { underlyingIndex } from "./underlying-index";

export function buildScreen(rule: ScreenRule, context: ScreenContext): Screen {
  switch (rule.screen) {
    case "underlying-index":
      return underlyingIndex(rule, context);
    case "listing-country":
      return listingCountry(rule);
    case "market-section":
      return marketSection(rule, context);
    case "icb-subsector":
      return icbSubsector(rule, context);
    case "trbc-activity":
      return trbcActivity(rule, context);
    case "minimum-free-float":
      return minimumFreeFloat(rule, context);
  }
}
