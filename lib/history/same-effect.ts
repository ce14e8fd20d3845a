import type { Change, Treatment } from "../events/treatment";
import type { CalendarDate } from "../market/calendar-date";
import type { Move } from "../market/composition";
import type { KnownEvent } from "../market/facts";
import { stepsOf, type EventStep, type IndexRecord } from "./index-record";
import { activeSteps } from "./timeline";

/** Whether what was released of an event does to an index just what the rules would do now. */
export function stillHolds(
  record: IndexRecord,
  event: Pick<KnownEvent, "id" | "title" | "facts">,
  proposed: Treatment | undefined,
): boolean {
  const now = proposed ? stepsOf(event, proposed, { settledAt: "" }) : [];
  const released = record.steps.filter(({ eventId }) => eventId === event.id);
  return effectOf(released) === effectOf(now) || effectOf(activeSteps(record, event.id)) === effectOf(now);
}

/** What a change does, and when, as text that is the same whenever they are. */
export function effectOfChange({ effective, move }: Change): string {
  return JSON.stringify([effective, ...essenceOf(move)]);
}

/** The first day on which two lists of changes leave an index different. */
export function firstDifference(a: readonly Change[], b: readonly Change[]): CalendarDate | undefined {
  const onlyIn = (own: readonly Change[], other: readonly Change[]): CalendarDate[] => {
    const known = new Set(other.map(effectOfChange));
    return own.flatMap((change) => (known.has(effectOfChange(change)) ? [] : change.effective));
  };
  return [...onlyIn(a, b), ...onlyIn(b, a)].sort()[0];
}

/** The market's own figures, such as the last close, are no part of it. */
function effectOf(steps: readonly EventStep[]): string {
  return steps
    .flatMap(({ effective, moves, reserve }) => [
      ...moves.map((move) => JSON.stringify([effective, ...essenceOf(move)])),
      ...(reserve ? [JSON.stringify([effective, reserve.review, reserve.companies])] : []),
    ])
    .sort()
    .join();
}

function essenceOf(move: Move): unknown[] {
  switch (move.kind) {
    case "add": {
      const { id, shares, investability, cappingFactor, segment, price, factors = {} } = move.line;
      return [
        "add",
        id,
        shares,
        investability,
        cappingFactor,
        segment,
        move.stated && price,
        ...Object.entries(factors).sort(),
      ];
    }
    case "delete":
      return ["delete", move.id, move.price];
    case "action":
      return ["action", move.id, move.type, move.ratio, move.amount];
    case "update": {
      const { shares, investability, cappingFactor, icb, segment, suspended, factors = {} } = move.figures;
      return [
        "update",
        move.id,
        shares,
        investability,
        cappingFactor,
        icb,
        segment,
        suspended,
        ...Object.entries(factors).sort(),
      ];
    }
  }
}
