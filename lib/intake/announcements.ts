import { SECURITY_TYPES, UNDERLYING_INDICES } from "../market/line";
import { checkEvent, MARKET_EVENT_TYPES, OFFERINGS, type MarketEvent } from "../market/market-event";
import * as cell from "./cells";
import type { TableSpec } from "./table-spec";

/** Events between reviews, one to a row. Which columns a row needs depends on its type. */
export const ANNOUNCEMENTS: TableSpec<MarketEvent> = {
  key: ["id", "type", "date", "otherId", "acceptance"],
  columns: {
    type: { read: cell.oneOf(MARKET_EVENT_TYPES), required: "value" },
    id: { read: cell.identifier, required: "value" },
    announcedOn: { read: cell.date, required: "value" },
    date: { read: cell.date, required: "value" },
    afterClose: { read: cell.flag },
    otherId: { read: cell.identifier },
    acceptance: { read: cell.fraction },
    ratio: { read: cell.positive },
    amount: { read: cell.positive },
    price: { read: cell.positive },
    shares: { read: cell.positive },
    newShares: { read: cell.positive },
    offeredShares: { read: cell.positive },
    offering: { read: cell.oneOf(OFFERINGS) },
    localListingOn: { read: cell.date },
    name: { read: cell.text },
    company: { read: cell.identifier },
    country: { read: cell.country },
    listedIn: { read: cell.country },
    market: { read: cell.text },
    currency: { read: cell.currency },
    securityType: { read: cell.oneOf(SECURITY_TYPES) },
    isin: { read: cell.identifier },
    icb: { read: cell.icbSubsector },
    freeFloat: { read: cell.fraction },
    foreignLimit: { read: cell.fraction },
    publicVotes: { read: cell.fraction },
    underlying: { read: cell.listOf(UNDERLYING_INDICES) },
  },
  check: checkEvent,
};
