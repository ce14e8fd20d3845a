import { daysBetween } from "../market/calendar-date";
import { idsIn, type KnownEvent } from "../market/facts";
import type { Market } from "../market/market-at";
import type { Contradiction } from "../market/security";
import { explainContradiction } from "../wording/explain-contradiction";
import { counted, day } from "../wording/format";

/** An event is seldom announced this long after it happened, and a wrong month or year is far more likely. */
const LATE_DAYS = 45;

/** What looks wrong with an event, on its own or beside the market's other facts. */
export function doubtsAbout(event: KnownEvent, market: Market): string[] {
  const { facts, title } = event;
  const late = daysBetween(facts.date, facts.announcedOn);
  const concerns = (found: Contradiction): boolean =>
    found.event.id === event.id || ("other" in found && found.other.id === event.id);
  return [
    ...(late > LATE_DAYS
      ? [
          `“${title}” is dated ${day(facts.date)}, ${counted(late, "day")} before it was announced on ${day(facts.announcedOn)}.`,
        ]
      : []),
    ...idsIn(facts).flatMap((id) =>
      market.history(id).contradictions.filter(concerns).map(explainContradiction),
    ),
  ];
}

export function whyUnknown({ facts, title }: KnownEvent, market: Market): string[] {
  return market.history(facts.id).on(facts.date)
    ? []
    : [
        `“${title}” is about a line that no row or event describes by ${day(facts.date)}, and changes nothing.`,
      ];
}
