import type { RealTime } from "../rulebook/intraday-rules";
import type { Session } from "./session";
import type { Valuation } from "./value-index";

export const STATUSES = ["firm", "part", "indicative", "held", "closed"] as const;
export type LiveStatus = (typeof STATUSES)[number];

/** The last calculation of a day. */
export interface Figures extends Valuation {
  at: number;
  /** `level`, unless the index was held then. */
  published: number;
  previous: { date: string; level: number };
}

export interface Situation {
  rules: Pick<RealTime, "hours" | "silentMinutes">;
  session: Session;
  /** Null until the day's first ticks. */
  figures: Figures | null;
  /** The last good level, while a hold is open. */
  heldAt: number | null;
  declaredIndicative: boolean;
  /** Something that has not been released takes effect by today, so the lines that it opened with are not right. */
  unsettled?: boolean;
}

export type Why =
  | NonNullable<Session["shut"]>
  | "before-open"
  | "after-close"
  | "no-market-trading"
  | "beyond-limits"
  | "declared"
  | "unsettled"
  | "silent-feed"
  | "too-few-prices"
  | "priced";

export interface Reading {
  status: LiveStatus;
  why: Why;
  /** Null if nothing has been calculated that day. */
  level: number | null;
}

/** What is published at a moment. Where several states apply, the order is closed, held, indicative, part. */
export function readIndex(situation: Situation, now: number): Reading {
  const { rules, session, figures, heldAt, declaredIndicative } = situation;
  const is = (status: LiveStatus, why: Why): Reading => ({
    status,
    why,
    level: heldAt ?? figures?.published ?? null,
  });
  const silentSince = (moment: number): boolean => now - moment > rules.silentMinutes * 60_000;

  if (session.shut) return is("closed", session.shut);
  if (now < session.opens) return is("closed", "before-open");
  if (now > session.closes) return is("closed", "after-close");
  if (heldAt !== null) return is("held", "beyond-limits");
  // With no hours to go by, only the prices can tell that a market is trading.
  if (!rules.hours && silentSince(figures?.lastPriceAt ?? 0)) return is("closed", "no-market-trading");
  if (declaredIndicative) return is("indicative", "declared");
  if (situation.unsettled) return is("indicative", "unsettled");
  if (silentSince(figures?.lastTickAt ?? session.opens)) return is("indicative", "silent-feed");
  return (figures?.part ?? true) ? is("part", "too-few-prices") : is("firm", "priced");
}

export function isSilent(reading: Reading | null): boolean {
  return reading?.why === "silent-feed" || reading?.why === "no-market-trading";
}
