import type { Evidence } from "../engine/evidence";
import type { RankedOn } from "../engine/review-result";
import type { CalendarDate } from "../market/calendar-date";
import type { Factors, Move, Step } from "../market/composition";
import type { Decimal } from "../market/exact";

/** Why an index treats an event as it does. It holds values only; `lib/wording` makes the sentences. */
export type Reason = { clause: string } & (
  | {
      kind:
        | "next-day"
        | "same-day"
        | "decided"
        | "vacancy"
        | "pending-reserve"
        | "waits"
        | "no-reserve"
        | "none-ranked"
        | "cancelled"
        | "carried-over"
        | "after-determination"
        | "receipt-waits"
        | "no-levels"
        | "china-a"
        | "demutualised";
    }
  | {
      kind:
        | "review-week"
        | "not-covered"
        | "kept-to-review"
        | "quarterly"
        | "in-time"
        | "too-late"
        | "held-at-price"
        | "newer-data"
        | "newer-review";
    }
  | {
      kind: "acceptance" | "share-change" | "float-change";
      measured: Decimal;
      threshold: Decimal;
      met: boolean;
    }
  | {
      kind: "large-change";
      measured: Decimal;
      threshold: Decimal;
      value: Decimal;
      limit: Decimal;
      met: boolean;
      days: number;
    }
  | { kind: "follows"; index: string; acts: boolean }
  | { kind: "absorbed" | "successor" | "unknown" | "stays"; name: string }
  | { kind: "out-of-reach"; name: string; since: string }
  | { kind: "listings"; name: string; count: number }
  | { kind: "ineligible"; name: string; evidence: Evidence }
  | { kind: "not-tested"; name: string; needs: string[] }
  | {
      kind: "reserve";
      on: CalendarDate;
      /** The day of the oldest price used, if that is earlier. */
      oldest?: CalendarDate;
      ranking: { name: string; cap: Decimal }[];
    }
  | { kind: "refilled" | "off-reserve"; names: string[] }
  /** A full cap in US dollars against another company's. */
  | {
      kind: "outranks" | "above-smallest";
      name: string;
      cap: Decimal;
      other: string;
      otherCap: Decimal;
      met: boolean;
    }
  | { kind: "smallest"; name: string; cap: Decimal; on: CalendarDate; rankedOn?: RankedOn }
  | { kind: "next-ranked"; on: CalendarDate; ranking: { name: string; cap: Decimal; rankedOn?: RankedOn }[] }
  | { kind: "moves-up" | "takes-weight"; name: string; other?: string; weighting?: string }
  | { kind: "entry-rank"; rank: number; within: number; cap: Decimal; met: boolean }
  | { kind: "country-share"; country: string; measured: Decimal; threshold: Decimal; met: boolean }
  | { kind: "level"; of: "full" | "investable" | "large"; cap: Decimal; level: Decimal; met: boolean }
  | { kind: "country-out" | "no-calendar"; country: string }
  | { kind: "offering"; offering: string }
  | { kind: "recapped"; weight: Decimal; cap: Decimal; weighting?: string }
  | { kind: "reweighted"; name: string; on: CalendarDate; met: boolean }
  | { kind: "clock"; days: number; leavesOn: CalendarDate }
  | { kind: "held-briefly" | "notice" | "trading-day"; days: number }
  | { kind: "hfcaa"; months: number; days: number }
  | { kind: "no-rate"; currency: string }
  | { kind: "rights-lapse" | "worthless"; amount: Decimal; close: Decimal }
  | { kind: "float-band"; float: Decimal; investability: Decimal; met: boolean }
);

export interface Change {
  /** It is made before the open on this day. */
  effective: CalendarDate;
  move: Move;
  clause: string;
  company: string;
  name: string;
  currency: string;
  /** The figures that an update or an action replaces. */
  before?: { shares: Decimal; investability: Decimal; icb?: string } & Factors;
  /** Set if it is made to the lines of a review that had not allowed for the event, by that review's month. */
  afterReview?: string;
}

/** What a clause leaves to people. Any other decision departs from the rules. */
export interface Latitude {
  clause: string;
  /** `needed`: nothing can be approved until someone has recorded a date and a price. */
  terms?: "needed" | "open";
  decline?: boolean;
  earliest?: CalendarDate;
  /** The only prices allowed, besides the last close. */
  prices?: Decimal[];
}

/** What one event does to one index. Stored: add optional fields, but never rename or remove one. */
export interface Treatment {
  index: string;
  name: string;
  changes: Change[];
  reasons: Reason[];
  /** The reserve list afterwards, if it changes. */
  reserve?: NonNullable<Step["reserve"]> & { effective: CalendarDate };
  /** The last day for telling the market. With a clause, it is a rule and not just good practice. */
  notice: { by: CalendarDate; clause?: string } | null;
  latitude?: Latitude;
  /** The index whose date and price it takes. */
  follows?: string;
}

/** A manager's ruling on an event for all the indices of a series. */
export type EventRuling =
  /** Without a price, a deletion is at the last close. */
  | { kind: "terms"; effective: CalendarDate; price?: Decimal }
  | { kind: "replacement"; company: string }
  | { kind: "decline" };

export function departs({ latitude }: Treatment, ruling: EventRuling): boolean {
  if (ruling.kind !== "terms") return !(ruling.kind === "decline" && latitude?.decline);
  if (!latitude?.terms || ruling.effective < (latitude.earliest ?? "")) return true;
  return ruling.price !== undefined && !(latitude.prices?.includes(ruling.price) ?? true);
}

export function hasEffect({ changes, reserve }: Treatment): boolean {
  return changes.length > 0 || reserve !== undefined;
}
