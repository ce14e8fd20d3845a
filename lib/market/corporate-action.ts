import type { CalendarDate } from "./calendar-date";
import { exact, ONE, toDecimal, type Decimal, type Exact } from "./exact";

export const ACTION_TYPES = ["split", "rights", "capital_repayment"] as const;
export type ActionType = (typeof ACTION_TYPES)[number];

export interface CorporateAction {
  id: string;
  type: ActionType;
  exDate: CalendarDate;
  /** The day by which it was both announced and confirmed. */
  announcedOn: CalendarDate;
  /** Shares after ÷ shares before. */
  ratio?: Decimal;
  /** Per share: the subscription price or the repayment. */
  amount?: Decimal;
  /** Set if its file says what the amount is in. */
  currency?: string;
}

export interface Holding {
  price: Exact;
  shares: Exact;
}

/** The price and shares on the ex-date, from those of the day before. Nobody takes up rights at or above the market price. */
export function applyAction(action: CorporateAction, holding: Holding): Holding {
  const lapses = action.type === "rights" && exact(action.amount ?? 0).gte(holding.price);
  return lapses ? holding : adjustHolding(action, holding);
}

export function adjustHolding(
  action: Pick<CorporateAction, "type" | "ratio" | "amount">,
  { price, shares }: Holding,
): Holding {
  const ratio = exact(action.ratio ?? 1);
  const amount = exact(action.amount ?? 0);
  switch (action.type) {
    case "split":
      return { price: price.div(ratio), shares: shares.mul(ratio) };
    case "capital_repayment":
      return { price: price.sub(amount), shares };
    case "rights":
      return { price: price.add(ratio.sub(ONE).mul(amount)).div(ratio), shares: shares.mul(ratio) };
  }
}

type Terms = Pick<CorporateAction, "type" | "ratio" | "amount">;

export function priceAfter(price: Decimal, actions: readonly Terms[]): Decimal {
  const holding = { price: exact(price), shares: ONE };
  return toDecimal(actions.reduce((held, action) => adjustHolding(action, held), holding).price, 10);
}

/** To the nearest share after each. */
export function sharesAfter(shares: Decimal, actions: readonly Terms[]): Decimal {
  return actions.reduce(
    (count, { ratio }) => (ratio ? toDecimal(exact(count).mul(exact(ratio)), 0) : count),
    shares,
  );
}
