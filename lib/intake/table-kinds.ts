import type { CalendarDate } from "../market/calendar-date";
import { columnName } from "../market/column-name";
import { ACTION_TYPES, type CorporateAction } from "../market/corporate-action";
import { HOLDER_TYPES, type Stake } from "../market/holding";
import { EVENT_TYPES, type Dividend, type HoldingEvent, type IndexHolding } from "../market/index-holding";
import { DELETION_REASONS, SECURITY_TYPES, UNDERLYING_INDICES, type Line } from "../market/line";
import { checkRatio, type MarketEvent } from "../market/market-event";
import { SEGMENTS, type Member } from "../market/member";
import { OWN_FIELD, type Declared } from "../market/own-columns";
import type { Adjustment, Price, Rate, Volume } from "../market/quote";
import { ANNOUNCEMENTS } from "./announcements";
import * as cell from "./cells";
import { constituentsSpec, LEVELS, type ConstituentRow, type LevelsRow } from "./handover-tables";
import type { Column, TableSpec } from "./table-spec";

export interface RowOf {
  securities: Line;
  /** Securities through time: a row describes its line from its date on. */
  listings: Line & { date?: CalendarDate };
  /** A day's file of the market, which may have any of the columns. */
  market: Partial<Line> & Partial<Omit<Volume, "shares">> & { previousClose?: string; change?: string };
  members: Omit<Member, "listings" | "last">;
  fx: Rate;
  prices: Price;
  volumes: Volume;
  actions: CorporateAction;
  holders: Stake;
  adjustments: Adjustment;
  holdings: IndexHolding;
  constituents: ConstituentRow;
  levels: LevelsRow;
  events: HoldingEvent;
  dividends: Dividend;
  announcements: MarketEvent;
  calendar: { date: CalendarDate; country?: string };
}
export type TableKind = keyof RowOf;

const id = { read: cell.identifier, required: "value" } as const;
/** Of the price or the amount beside it, where that may not be the line's own. */
const currency = { read: cell.currency };
const icb = { read: cell.icbSubsector };
const trbc = { read: cell.code(/^\d{10}$/, "a TRBC activity code of 10 digits") };

const SECURITIES: TableSpec<Omit<Line, "own">> = {
  key: ["id"],
  columns: {
    id,
    name: { read: cell.text, required: "value" },
    company: { read: cell.identifier },
    country: { read: cell.country, required: "value" },
    listedIn: { read: cell.country },
    market: { read: cell.text },
    securityType: { read: cell.oneOf(SECURITY_TYPES) },
    currency: { read: cell.currency, required: "value" },
    price: { read: cell.positive, required: "column" },
    shares: { read: cell.positive, required: "column" },
    freeFloat: { read: cell.fraction },
    foreignLimit: { read: cell.fraction },
    foreignHeld: { read: cell.fraction },
    icb,
    trbc,
    reclassifiedOn: { read: cell.date },
    previousIcb: icb,
    previousTrbc: trbc,
    underlying: { read: cell.listOf(UNDERLYING_INDICES) },
    listedOn: { read: cell.date },
    surveillance: { read: cell.flag },
    publicVotes: { read: cell.fraction },
    shariah: { read: cell.flag },
    isin: { read: cell.identifier },
    sedol: { read: cell.identifier },
    previousId: { read: cell.identifier },
    unpaidCalls: { read: cell.notNegative },
    trackedInterest: { read: cell.fraction },
    votesPerShare: { read: cell.notNegative },
    unlistedVotes: { read: cell.notNegative },
    stockConnect: { read: cell.flag },
    stockConnectOn: { read: cell.date },
    hfcaaListedOn: { read: cell.date },
    hfcaaClearedOn: { read: cell.date },
    localListingOn: { read: cell.date },
    convertsInto: { read: cell.identifier },
    deletedOn: { read: cell.date },
    deletedFor: { read: cell.oneOf(DELETION_REASONS) },
    nominated: { read: cell.flag },
    newlyEligible: { read: cell.flag },
  },
  defaults: (line) => ({ company: line.id, listedIn: line.country, securityType: "ordinary" }),
  check: (line) => {
    const { reclassifiedOn, previousIcb, previousTrbc } = line;
    if (line.trackedInterest === "0") return { field: "trackedInterest", cause: "must be more than zero" };
    if (line.deletedFor && !line.deletedOn)
      return { field: "deletedOn", cause: "is needed with deleted_for" };
    if (line.hfcaaClearedOn && !line.hfcaaListedOn)
      return { field: "hfcaaListedOn", cause: "is needed with hfcaa_cleared_on" };
    const hasEarlierCode = (previousIcb ?? previousTrbc) !== undefined;
    if (hasEarlierCode === (reclassifiedOn !== undefined)) return null;
    const cause = hasEarlierCode
      ? "is needed with an earlier code"
      : "needs previous_icb or previous_trbc beside it";
    return { field: "reclassifiedOn", cause };
  },
};

export const TABLE_SPECS: { [Kind in TableKind]: TableSpec<Omit<RowOf[Kind], "own">> } = {
  securities: SECURITIES,
  listings: {
    ...SECURITIES,
    key: ["id", "date"],
    columns: { ...SECURITIES.columns, date: { read: cell.date } },
  },
  market: {
    key: ["id", "date"],
    columns: {
      ...(Object.fromEntries(
        Object.entries(SECURITIES.columns).map(([field, { read }]) => [field, { read }]),
      ) as typeof SECURITIES.columns),
      id,
      date: { read: cell.date },
      previousClose: { read: cell.notNegative },
      change: { read: cell.number },
      volume: { read: cell.notNegative },
      suspended: { read: cell.flag },
    },
  },
  members: {
    key: ["id"],
    columns: {
      id,
      company: { read: cell.identifier },
      name: { read: cell.text },
      segment: { read: cell.oneOf(SEGMENTS) },
      investability: { read: cell.fraction },
      cappingFactor: { read: cell.positive },
      shares: { read: cell.positive },
    },
  },
  fx: {
    key: ["currency", "date"],
    columns: {
      currency: { read: cell.currency, required: "value" },
      perUsd: { read: cell.positive, required: "column" },
      date: { read: cell.date },
    },
    check: ({ currency, perUsd = "1" }) =>
      currency === "USD" && perUsd !== "1"
        ? { field: "perUsd", cause: "must be 1 for USD; give each rate per US dollar" }
        : null,
  },
  prices: {
    key: ["id", "date"],
    columns: { id, price: { read: cell.positive, required: "column" }, date: { read: cell.date }, currency },
  },
  volumes: {
    key: ["id", "date"],
    columns: {
      id,
      date: { read: cell.date, required: "value" },
      volume: { read: cell.notNegative, required: "column" },
      shares: { read: cell.positive },
      suspended: { read: cell.flag },
    },
  },
  holders: {
    key: ["id", "holder"],
    columns: {
      id,
      holder: { read: cell.text, required: "value" },
      type: { read: cell.oneOf(HOLDER_TYPES), required: "value" },
      stake: { read: cell.fraction, required: "value" },
      lockedUntil: { read: cell.date },
      wasRestricted: { read: cell.flag },
    },
  },
  adjustments: {
    key: ["index"],
    columns: { index: id, factor: { read: cell.positive, required: "value" } },
  },
  holdings: {
    key: ["id"],
    columns: {
      id,
      currency: { read: cell.currency, required: "value" },
      shares: { read: cell.positive, required: "value" },
      investability: { read: cell.fraction },
      cappingFactor: { read: cell.positive },
    },
  },
  events: {
    key: ["id", "exDate", "type"],
    columns: {
      id,
      exDate: { read: cell.date, required: "value" },
      type: { read: cell.oneOf(EVENT_TYPES), required: "value" },
      ratio: { read: cell.positive },
      amount: { read: cell.notNegative },
      currency,
    },
    check: checkTerms,
  },
  dividends: {
    key: ["id", "exDate", "amount"],
    columns: {
      id,
      exDate: { read: cell.date, required: "value" },
      amount: { read: cell.notNegative, required: "value" },
      withholding: { read: cell.fraction },
      currency,
    },
  },
  announcements: ANNOUNCEMENTS,
  constituents: constituentsSpec(SECURITIES),
  levels: LEVELS,
  calendar: {
    key: ["date", "country"],
    columns: { date: { read: cell.date, required: "value" }, country: { read: cell.country } },
  },
  actions: {
    key: ["id", "exDate", "type"],
    columns: {
      id,
      exDate: { read: cell.date, required: "value" },
      type: { read: cell.oneOf(ACTION_TYPES), required: "value" },
      ratio: { read: cell.positive },
      amount: { read: cell.notNegative },
      announcedOn: { read: cell.date, required: "value" },
      currency,
    },
    check: checkTerms,
  },
};

function checkTerms({
  type,
  ratio,
  amount,
}: HoldingEvent): { field: "ratio" | "amount"; cause: string } | null {
  if (!["capital_repayment", "delete", "spin_off"].includes(type) && ratio === undefined)
    return { field: "ratio", cause: `is needed for ${type}` };
  const needsAmount = ["rights", "capital_repayment", "spin_off"].includes(type);
  if (needsAmount && amount === undefined) return { field: "amount", cause: `is needed for ${type}` };
  if (!needsAmount && type !== "delete" && Number(amount) > 0)
    return { field: "amount", cause: `has no meaning for ${type}; leave it blank` };
  return checkRatio(type, ratio);
}

export const TABLE_KINDS = Object.keys(TABLE_SPECS) as TableKind[];

const unit = { read: cell.unit };
const FOR_SECURITIES = { marketCap: { read: cell.notNegative }, unit };

/** Columns that are read only to work out one of ours. */
const STAND_INS: Partial<Record<TableKind, Record<string, Column<unknown>>>> = {
  securities: FOR_SECURITIES,
  listings: FOR_SECURITIES,
  market: { ...FOR_SECURITIES, lotSize: { read: cell.positive } },
  prices: { unit },
  dividends: { unit },
  volumes: { unit, lotSize: { read: cell.positive } },
  holdings: { freeFloat: { read: cell.fraction }, foreignLimit: { read: cell.fraction }, unit },
  fx: {
    currency: { read: cell.quotation, required: "value" },
    usdPer: { read: cell.positive },
    rate: { read: cell.positive },
    unit,
    baseCurrency: currency,
    quoteCurrency: currency,
  },
};

const OWN_READERS = {
  text: cell.text,
  number: cell.number,
  fraction: cell.signedFraction,
  flag: cell.flag,
};

export function readableColumns(kind: TableKind, declared?: Declared): Record<string, Column<unknown>> {
  const usual: Record<string, Column<unknown>> = { ...TABLE_SPECS[kind].columns, ...STAND_INS[kind] };
  if (!declared || !["securities", "listings", "market"].includes(kind)) return usual;
  const { columns = {}, indices = [] } = declared;
  return {
    ...Object.fromEntries(
      Object.entries(usual).filter(([field]) => !Object.hasOwn(columns, columnName(field))),
    ),
    underlying: { read: cell.listOf([...UNDERLYING_INDICES, ...indices]) },
    ...Object.fromEntries(
      Object.entries(columns).map(([name, type]) => [OWN_FIELD + name, { read: OWN_READERS[type] }]),
    ),
  };
}

export function columnsOf(kind: TableKind, declared?: Declared): string[] {
  return Object.keys(readableColumns(kind, declared)).map(columnName);
}
