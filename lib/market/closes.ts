import type { CalendarDate } from "./calendar-date";
import type { Decimal } from "./exact";

export interface Close {
  value: Decimal;
  date: CalendarDate;
}

/** The last daily figures on or before some day. Either is undefined where none has been loaded. */
export interface Closes {
  /** Set if its prices allow for every corporate action since, and so are never older than a held line's own. */
  restated?: boolean;
  price: (id: string) => Close | undefined;
  /** Units to the US dollar. It knows the dollar itself, and pence and the like from their major currency. */
  rate: (currency: string) => Close | undefined;
}
