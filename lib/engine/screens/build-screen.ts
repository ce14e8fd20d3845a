import type { ScreenRule } from "../../rulebook/screen-rules";
import { excludedSubsector } from "./excluded-subsector";
import { flagScreen } from "./flag-screen";
import { foreignHeadroom } from "./foreign-headroom";
import { hfcaa } from "./hfcaa";
import { icbSubsector } from "./icb-subsector";
import { liquidity } from "./liquidity";
import { listingCountry } from "./listing-country";
import { marketSection } from "./market-section";
import { minimumFreeFloat } from "./minimum-free-float";
import { nationality } from "./nationality";
import { reEntryBar } from "./re-entry-bar";
import { receiptOnly } from "./receipt-only";
import type { Screen, ScreenContext } from "./screen";
import { securityType } from "./security-type";
import { stockConnect } from "./stock-connect";
import { tradingDays } from "./trading-days";
import { trbcActivity } from "./trbc-activity";
import { underlyingIndex } from "./underlying-index";
import { votingRights } from "./voting-rights";

export function buildScreen(rule: ScreenRule, context: ScreenContext): Screen {
  switch (rule.screen) {
    case "underlying-index":
      return underlyingIndex(rule, context);
    case "nationality":
      return nationality(context);
    case "listing-country":
      return listingCountry(rule);
    case "market-section":
      return marketSection(rule, context);
    case "security-type":
      return securityType(rule, context);
    case "receipt-only":
      return receiptOnly(rule);
    case "excluded-subsector":
      return excludedSubsector(rule, context);
    case "icb-subsector":
      return icbSubsector(rule, context);
    case "trbc-activity":
      return trbcActivity(rule, context);
    case "minimum-free-float":
      return minimumFreeFloat(rule, context);
    case "voting-rights":
      return votingRights(rule, context);
    case "foreign-headroom":
      return foreignHeadroom(rule, context);
    case "surveillance":
      return flagScreen("surveillance", false, context);
    case "shariah":
      return flagScreen("shariah", true, context);
    case "stock-connect":
      return stockConnect(context);
    case "hfcaa":
      return hfcaa(rule, context);
    case "re-entry-bar":
      return reEntryBar(rule, context);
    case "trading-days":
      return tradingDays(rule, context);
    case "liquidity":
      return liquidity(rule, context);
    case "depositary-receipt":
      // It compares a company's lines, so it runs once they have all been screened.
      return () => null;
  }
}
