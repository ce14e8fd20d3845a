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

/** `effect` is what it changed of a review on the same data and decisions, if anything. */
export function upgradeAlone({ effect, ...upgrade }: Upgrade & { effect: string | null }): string {
  return `By itself, the ${upgradeName(upgrade)} ${effect ? `changed the result: ${effect}` : "changed no line"}.`;
}

/** For a motion whose subject now comes out differently. `upgrade` is any that has come since it was put. */
export function whyPutAgain(upgrade: Upgrade | null): string {
  if (!upgrade) return "Its inputs have changed since it was put to the committee, so it must be put again.";
  return `This was put to the committee before the ${upgradeName(upgrade)}, and now comes out differently. Its votes are void, and it must be put again.`;
}

/** The earlier version's treatments cannot be run again, so this does not rule out newer data as a cause too. */
export function whyTreatedOtherwise(upgrade: Upgrade): string {
  return `The earlier release came before the ${upgradeName(upgrade)}, which can change a treatment even if the event and the data are as they were.`;
}

/** It names no company, because an upgrade's effect may have been found on a draft that was never published. */
export function upgradeForNotice(upgrades: readonly (Upgrade & { effect: string | null })[]): string {
  const [first, last] = [upgrades[0], upgrades.at(-1)];
  if (!first || !last) return "";
  const name = upgradeName({ from: first.from, to: last.to });
  return upgrades.some(({ effect }) => effect)
    ? `The ${name} changed the result on the same data and decisions, and is a cause of the differences below.`
    : `The ${name} came between the two revisions, and by itself changed no line.`;
}
