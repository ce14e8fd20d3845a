import type { CalendarDate } from "../market/calendar-date";
import type { HoldingEvent } from "../market/index-holding";
import { knownError } from "../market/known-error";

/** A holding as the calculation goes along. No boundary is decided here, so floats will do. */
export interface Position {
  id: string;
  /** Shares × investability × capping factor. Zero once it has left. */
  units: number;
  /** Its last close, adjusted for any event since. */
  price: number;
}

/** Why levels cannot be calculated from the data, with the line or currency and the day. */
export class Incalculable extends knownError("Incalculable") {}

/** Changes a position as of its previous close. Returns false for rights that nobody would take up. */
export function applyEvent(
  position: Position,
  { type, ratio: written = "1", amount: perShare = "0", exDate }: HoldingEvent,
): boolean {
  const [ratio, amount] = [Number(written), Number(perShare)];
  switch (type) {
    case "delete":
      position.units = 0;
      return true;
    case "capital_repayment":
    case "spin_off":
      if (amount >= position.price)
        throw new Incalculable(
          `the ${type === "spin_off" ? "spin-off" : "repayment"} of ${perShare} by ${position.id} on ${exDate} is not less than its previous close, ${position.price}`,
        );
      position.price -= amount;
      return true;
    case "rights":
      if (amount >= position.price) return false;
      position.price = (position.price + (ratio - 1) * amount) / ratio;
      break;
    case "split":
    case "consolidation":
    case "scrip":
      position.price /= ratio;
      break;
    case "shares":
      break;
  }
  position.units *= ratio;
  return true;
}

export function checkDividend(id: string, date: CalendarDate, amount: string | number, close: number): void {
  if (Number(amount) >= close)
    throw new Incalculable(
      `the dividend of ${amount} by ${id} on ${date} is not less than its previous close, ${close}`,
    );
}
