import type { Change } from "../events/treatment";
import { adjustHolding } from "../market/corporate-action";
import { exact, toDecimal } from "../market/exact";
import {
  isOwnEvent,
  type EventField,
  type MarketEvent,
  type MarketEventType,
  type Offering,
} from "../market/market-event";
import { day, grouped, monthName, percent, threshold } from "./format";

/** Each type's name, and what its date is. */
export const EVENT_NAMES: Readonly<Record<MarketEventType, { title: string; date: string; other?: string }>> =
  {
    delisting: { title: "Delisting", date: "First day off the market" },
    takeover: { title: "Takeover", date: "Completion, or the listing of any new shares", other: "Acquirer" },
    merger: { title: "Merger", date: "Completion", other: "Surviving line" },
    new_issue: { title: "New issue", date: "First day of trading" },
    spin_off: { title: "Spin-off", date: "Ex-date", other: "New line" },
    suspension: { title: "Suspension", date: "First day without dealing" },
    relisting: { title: "Relisting", date: "First day of dealing again" },
    shares: { title: "Share change", date: "In issue from" },
    free_float: { title: "Free float change", date: "True from" },
    split: { title: "Split", date: "Ex-date" },
    consolidation: { title: "Consolidation", date: "Ex-date" },
    scrip: { title: "Scrip issue", date: "Ex-date" },
    rights: { title: "Rights issue", date: "Ex-date" },
    capital_repayment: { title: "Capital repayment", date: "Ex-date" },
    conversion: { title: "Conversion", date: "Ex-date", other: "Converts into" },
    surveillance: { title: "Surveillance", date: "Under surveillance from" },
    stock_connect_removal: { title: "Removal from Stock Connect", date: "Off the list from" },
    hfcaa: { title: "HFCAA listing", date: "On the conclusive list from", other: "Local line" },
    sanction: { title: "Sanction", date: "In force from" },
    sanction_lifted: { title: "Sanction lifted", date: "Lifted from" },
    underlying_deletion: { title: "Deletion from an underlying index", date: "Out of it from" },
    icb_change: { title: "ICB change", date: "Agreed on" },
    quarterly_update: { title: "Quarterly update", date: "Takes effect on" },
    reweighting: { title: "Extra re-weighting", date: "Takes effect on" },
  };

export const OFFERING_NAMES: Readonly<Record<Offering, string>> = {
  firm: "Firm commitment",
  variable: "Variable",
  best_effort: "Best effort",
  direct: "Direct listing",
  demutualisation: "Demutualisation",
  domestic_only: "Closed to foreign investors",
};

const FIELD_NAMES: Readonly<Record<EventField, string>> = {
  type: "Event",
  id: "Line",
  announcedOn: "Announced on",
  date: "Date",
  afterClose: "Announced after the close",
  otherId: "Other line",
  acceptance: "Acceptances",
  ratio: "Shares after ÷ shares before",
  amount: "Amount per share",
  price: "Price",
  shares: "Shares in issue",
  newShares: "New shares",
  offeredShares: "Shares offered",
  offering: "Kind of offering",
  localListingOn: "Local listing trades from",
  name: "Name",
  company: "Company id",
  country: "Nationality",
  listedIn: "Listed in",
  market: "Market section",
  currency: "Currency",
  securityType: "Kind of security",
  isin: "ISIN",
  icb: "ICB subsector",
  freeFloat: "Free float",
  foreignLimit: "Foreign ownership limit",
  publicVotes: "Public votes",
  underlying: "Underlying indices",
};

export function eventFieldName(type: MarketEventType, field: EventField): string {
  const { date, other } = EVENT_NAMES[type];
  if (field === "date") return date;
  if (field === "otherId" && other) return other;
  if (field === "ratio" && (type === "spin_off" || type === "conversion"))
    return "New shares for each share held";
  if (field === "amount" && type === "rights") return "Subscription price";
  if (field === "price" && type === "new_issue") return "First day's close";
  if (field === "shares" && other && type !== "spin_off") return `${other}: shares in issue afterwards`;
  return FIELD_NAMES[field];
}

/** What was recorded, as pairs of name and value. */
export function eventFacts(event: MarketEvent): [string, string][] {
  return (Object.keys(FIELD_NAMES) as EventField[]).flatMap((field): [string, string][] => {
    const value = event[field];
    if (value === undefined || value === false || field === "type") return [];
    if (event.type === "reweighting" && field === "announcedOn")
      return [["At the closes of", day(event.announcedOn)]];
    if (isOwnEvent(event.type) && field !== "date") return [];
    const text = String(value);
    const shown = ["announcedOn", "date", "localListingOn"].includes(field)
      ? day(text)
      : ["acceptance", "freeFloat", "foreignLimit", "publicVotes"].includes(field)
        ? threshold(text)
        : ["price", "amount", "shares", "newShares", "offeredShares"].includes(field)
          ? grouped(text)
          : field === "offering"
            ? OFFERING_NAMES[text as Offering]
            : value === true
              ? "Yes"
              : text;
    return [[eventFieldName(event.type, field), shown]];
  });
}

export function eventTitle({ type, id, name: index }: MarketEvent, name: string, otherName?: string): string {
  if (type === "quarterly_update") return `Quarterly update, ${monthName(id)}`;
  if (type === "reweighting") return `${EVENT_NAMES[type].title} of ${index}`;
  const link = { takeover: "by", merger: "into", conversion: "into" }[type as string];
  if (type === "spin_off") return `Spin-off of ${otherName} from ${name}`;
  const { title } = EVENT_NAMES[type];
  return link ? `${title} of ${name}${otherName ? ` ${link} ${otherName}` : ""}` : `${title}: ${name}`;
}

/** The figures of a change, without its line's name. */
export function explainChange({ move, before, currency }: Change): string {
  const money = (price: string): string => `${currency} ${grouped(price)}`;
  switch (move.kind) {
    case "add": {
      const { shares, investability, segment, price } = move.line;
      return `Joins ${segment ? `${segment} ` : ""}at ${move.stated ? money(price) : "the last close"}, with ${grouped(shares)} shares and ${percent(investability)} investable`;
    }
    case "delete":
      return `Leaves at ${move.price === undefined ? "the last close" : move.price === "0" ? "zero" : money(move.price)}`;
    case "action": {
      const after = adjustHolding(move, { price: exact(move.close), shares: exact(before?.shares ?? 0) });
      const price = `Last close of ${money(move.close)} becomes ${grouped(toDecimal(after.price, 4))}`;
      return move.ratio && !move.priceOnly
        ? `${price}; ${grouped(before?.shares ?? 0)} shares become ${grouped(toDecimal(after.shares, 0))}`
        : price;
    }
    case "update": {
      const { shares, investability, cappingFactor, factors, icb, suspended } = move.figures;
      if (suspended !== undefined)
        return suspended ? "Is held at its last price" : "Is priced by the market again";
      const offset = cappingFactor
        ? `, and a capping factor of ${grouped(cappingFactor)} keeps its weight as it was`
        : "";
      const others = Object.entries(factors ?? {})
        .filter(([id, factor]) => factor !== before?.factors?.[id])
        .map(
          ([id, factor]) =>
            `Its factor in ${id} goes from ${grouped(before?.factors?.[id] ?? 1)} to ${grouped(factor)}`,
        );
      const own = investability
        ? `Investability goes from ${percent(before?.investability ?? 0)} to ${percent(investability)}${offset}`
        : shares && (offset || factors)
          ? `Shares go from ${grouped(before?.shares ?? 0)} to ${grouped(shares)}${offset}`
          : cappingFactor &&
            `Capping factor goes from ${grouped(before?.cappingFactor ?? 1)} to ${grouped(cappingFactor)}`;
      if (own || others.length > 0) return [own || [], others].flat().join(". ");
      if (icb) return `ICB subsector goes from ${before?.icb ?? "none"} to ${icb}`;
      return shares === before?.shares
        ? "Its price is adjusted"
        : `Shares go from ${grouped(before?.shares ?? 0)} to ${grouped(shares ?? 0)}`;
    }
  }
}
