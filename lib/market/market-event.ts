import type { CalendarDate } from "./calendar-date";
import type { CorporateAction } from "./corporate-action";
import { exact, toDecimal, type Decimal } from "./exact";
import type { Line } from "./line";

export const OFFERINGS = [
  "firm",
  "variable",
  "best_effort",
  "direct",
  "demutualisation",
  "domestic_only",
] as const;
export type Offering = (typeof OFFERINGS)[number];

type Description = Pick<
  Line,
  | "name"
  | "company"
  | "country"
  | "listedIn"
  | "market"
  | "currency"
  | "securityType"
  | "isin"
  | "icb"
  | "freeFloat"
  | "foreignLimit"
  | "publicVotes"
  | "underlying"
>;

/**
 * Something that happened to a line between reviews, as the market was told it. Price, shares and the
 * description are those of `otherId` where there is one, and otherwise the line's own.
 */
export interface MarketEvent extends Partial<Description> {
  type: MarketEventType;
  id: string;
  announcedOn: CalendarDate;
  /** The ex-date, the first day of trading, or the day on which it takes effect in the market. */
  date: CalendarDate;
  afterClose?: boolean;
  /** The acquirer, the spun-off line, the line converted into, or the local listing. */
  otherId?: string;
  acceptance?: Decimal;
  ratio?: Decimal;
  amount?: Decimal;
  price?: Decimal;
  shares?: Decimal;
  /** For rights whose terms are a count and not a ratio: how many shares are issued. */
  newShares?: Decimal;
  /** Those sold in an offering that anyone may buy and sell: no greenshoe, lock-up or domestic retail tranche. */
  offeredShares?: Decimal;
  offering?: Offering;
  localListingOn?: CalendarDate;
}

export type EventField = keyof MarketEvent;

/** The fields that say what and where a line is, apart from its name and its figures. */
export const PLACE = [
  "company",
  "listedIn",
  "market",
  "securityType",
  "isin",
  "icb",
  "publicVotes",
  "foreignLimit",
  "underlying",
] as const;
const OUTSIDER = ["name", "country", "currency", "price", "shares", "freeFloat", ...PLACE] as const;

/** The fields that each type needs, and those that it can take, besides `id` and the two dates. */
export const EVENT_FIELDS = {
  delisting: { needs: [], takes: ["afterClose"] },
  takeover: { needs: ["acceptance"], takes: ["afterClose", "otherId", ...OUTSIDER] },
  merger: { needs: ["otherId"], takes: ["afterClose", ...OUTSIDER] },
  new_issue: {
    needs: ["name", "country", "currency", "price", "shares", "offeredShares"],
    takes: ["offering", ...PLACE],
  },
  spin_off: {
    needs: ["otherId", "name", "ratio", "price"],
    takes: ["shares", "securityType", "isin", "icb"],
  },
  suspension: { needs: [], takes: [] },
  relisting: { needs: [], takes: ["price", "shares"] },
  shares: { needs: ["shares"], takes: ["afterClose"] },
  free_float: { needs: ["freeFloat"], takes: ["foreignLimit", "afterClose"] },
  split: { needs: ["ratio"], takes: [] },
  consolidation: { needs: ["ratio"], takes: [] },
  scrip: { needs: ["ratio"], takes: [] },
  rights: { needs: ["amount"], takes: ["ratio", "newShares"] },
  capital_repayment: { needs: ["amount"], takes: [] },
  conversion: { needs: ["otherId", "ratio"], takes: OUTSIDER },
  surveillance: { needs: [], takes: [] },
  stock_connect_removal: { needs: [], takes: [] },
  hfcaa: { needs: [], takes: ["otherId", "localListingOn", ...OUTSIDER] },
  sanction: { needs: [], takes: [] },
  sanction_lifted: { needs: [], takes: [] },
  underlying_deletion: { needs: ["underlying"], takes: [] },
  icb_change: { needs: ["icb"], takes: [] },
  /** The market announces no such thing. It is a quarter's own changes, and its `id` is that quarter's month. */
  quarterly_update: { needs: [], takes: [] },
  /** An extra re-weighting. Its `id` and `name` are an index's, and it takes the closes of `announcedOn`. */
  reweighting: { needs: [], takes: [] },
} as const;

export type MarketEventType = keyof typeof EVENT_FIELDS;
/** The administrator's own acts, which name no line. */
export const OWN_EVENT_TYPES = ["quarterly_update", "reweighting"] as const;

export function isOwnEvent(type: MarketEventType): type is (typeof OWN_EVENT_TYPES)[number] {
  return OWN_EVENT_TYPES.some((own) => own === type);
}

/** Those that a person or a file can give. */
export const MARKET_EVENT_TYPES = (Object.keys(EVENT_FIELDS) as MarketEventType[]).filter(
  (type): type is Exclude<MarketEventType, (typeof OWN_EVENT_TYPES)[number]> => !isOwnEvent(type),
);

const ALWAYS: readonly string[] = ["type", "id", "announcedOn", "date"];

/** The first thing wrong with an event, if anything is. A figure that would be ignored is a mistake too. */
export function checkEvent(event: MarketEvent): { field: EventField; cause: string } | null {
  const { type, id, otherId, ratio, shares, offeredShares } = event;
  const { needs, takes }: Record<"needs" | "takes", readonly EventField[]> = EVENT_FIELDS[type];
  const missing = needs.find((field) => event[field] === undefined);
  if (missing) return { field: missing, cause: `is needed for ${type}` };
  const stray = (Object.keys(event) as EventField[]).find(
    (field) =>
      event[field] !== undefined &&
      event[field] !== false &&
      ![...ALWAYS, ...needs, ...takes].includes(field),
  );
  // A file names every row's company, whatever the event.
  if (stray && stray !== "name") return { field: stray, cause: `has no meaning for ${type}; leave it blank` };
  if (type === "rights" && (ratio === undefined) === (event.newShares === undefined))
    return ratio === undefined
      ? { field: "ratio", cause: "is needed for rights, unless the number of new shares is given" }
      : { field: "newShares", cause: "cannot stand beside a ratio; give one of the two" };
  if (otherId === id) return { field: "otherId", cause: "must be another line" };
  if (!otherId && shares && takes.includes("otherId"))
    return { field: "otherId", cause: "is needed with shares" };
  if (shares && offeredShares && exact(offeredShares).gt(exact(shares)))
    return { field: "offeredShares", cause: "cannot be more than the shares in issue" };
  return checkRatio(type, ratio);
}

export function checkRatio(
  type: string,
  ratio: Decimal | undefined,
): { field: "ratio"; cause: string } | null {
  const mustBe =
    (type === "rights" || type === "scrip") && Number(ratio) <= 1
      ? "more"
      : type === "consolidation" && Number(ratio) >= 1 && "less";
  return mustBe
    ? { field: "ratio", cause: `must be ${mustBe} than 1: it is shares after ÷ shares before` }
    : null;
}

/** What an event does to its line's price and shares on the ex-date. A spin-off repays capital in kind. */
export function actionOf({
  type,
  id,
  date: exDate,
  announcedOn,
  ratio,
  amount,
  price,
}: MarketEvent): CorporateAction | null {
  const on = { id, exDate, announcedOn };
  if (type === "split" || type === "consolidation" || type === "scrip")
    return { ...on, type: "split", ratio };
  if (type === "rights" || type === "capital_repayment") return { ...on, type, ratio, amount };
  if (type !== "spin_off") return null;
  return { ...on, type: "capital_repayment", amount: toDecimal(exact(ratio ?? 0).mul(exact(price ?? 0))) };
}
