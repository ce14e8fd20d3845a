import type { CalendarDate } from "../market/calendar-date";
import { day } from "./format";

/** From the version that worked something out to the one that replaced it. */
export interface Upgrade {
  from: number;
  to: number;
}

export function upgradeName({ from, to }: Upgrade): string {
  return `upgrade of the arithmetic from version ${from} to version ${to}`;
}

/** Why published levels must be recalculated. `upgrade` is set only if that is among the causes. */
export function whyRestated(first: CalendarDate, upgrade: (Upgrade & { alone: boolean }) | null): string {
  const levels = `the levels that were published from ${day(first)}`;
  if (!upgrade) return `The inputs no longer give ${levels}.`;
  return upgrade.alone
    ? `The ${upgradeName(upgrade)} changes ${levels}. The inputs are not the cause.`
    : `Both the ${upgradeName(upgrade)} and newer inputs change ${levels}.`;
}
