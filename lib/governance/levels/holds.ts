import { businessDays } from "../../market/business-days";
import type { CalendarDate } from "../../market/calendar-date";
import { day, monthName } from "../../wording/format";
import { awaiting, type Standing } from "../events/awaiting";
import type { Unreleased } from "../events/due-quarters";
import { treatmentId } from "../events/stored-event";
import { loadRevision } from "../reviews/load-review";
import { OPEN_STATES } from "../reviews/standing";
import { inForceFrom, publicReviews } from "../timeline/load-record";
import type { Workspace } from "../workspace";

/** Something that takes effect in an index and has not been released, so that its levels are known to be wrong. */
export interface Hold {
  kind: "event" | "review" | "quarter";
  /** The id of the treatment or of the review, or the quarter's month. */
  key: string;
  /** Of what it would do. A reason for publishing without it lasts only while this stays the same. */
  hash: string;
  /** A sentence, for the series' insiders alone. */
  text: string;
  href: string;
  /** The first day that it holds: that on which it takes effect, or the one after those that a reason covers. */
  from: CalendarDate;
  excuse: { through: CalendarDate; reason: string; actorName: string } | null;
}

type Cause = Omit<Hold, "excuse">;

/**
 * Everything unreleased that takes effect in an index by a day, the earliest first. A level is chained to the one
 * before, so each holds every later day too. `base` is the index's base date. This heeds no embargo.
 */
export async function holdsOn(
  workspace: Workspace,
  indexId: string,
  until: CalendarDate,
  base = "",
): Promise<Hold[]> {
  const causes = [
    ...(await unreleasedEvents(workspace, indexId)),
    ...(await unreleasedReviews(workspace, indexId, until)),
  ].filter(({ from }) => from <= until);
  if (causes.length === 0) return [];

  // The review in force on the base date replaced whatever came before it.
  const reviews = await publicReviews(workspace, indexId);
  const [start] = inForceFrom(reviews, base);
  const since = start === reviews[0] ? "" : (start?.month ?? "");
  const excuses = await workspace.db.holdExcuse.findMany({
    where: { indexId, cause: { in: causes.map(({ key }) => key) } },
    orderBy: { through: "desc" },
    distinct: ["cause", "hash"],
  });
  return causes
    .filter(({ from }) => from >= since)
    .map((cause): Hold => {
      const found = excuses.find((own) => own.cause === cause.key && own.hash === cause.hash);
      if (!found) return { ...cause, excuse: null };
      const { through, reason, actorName } = found;
      return { ...cause, from: businessDays(through, 1), excuse: { through, reason, actorName } };
    })
    .sort((a, b) => a.from.localeCompare(b.from) || a.key.localeCompare(b.key));
}

/** Why the days up to `through` cannot go out. Only an insider may be told. */
export function whyHeld(holds: readonly Hold[], through: CalendarDate): string | null {
  const [first, ...others] = holds.filter(({ from }) => from <= through);
  if (!first) return null;
  const more =
    others.length > 0
      ? ` ${others.length} more like it ${others.length > 1 ? "are" : "is"} listed under Levels.`
      : "";
  return `${first.text} No level from ${day(first.from)} on can be published until it is released, or a manager logs why not.${more}`;
}

function stateOf({ stage, wasReleased }: Standing & { wasReleased: boolean }): string {
  if (wasReleased) return "what was released of it is out of date";
  return stage === "undecided" ? "its terms have not been decided" : "has not been released";
}

async function unreleasedEvents(workspace: Workspace, indexId: string): Promise<Cause[]> {
  const { proposed, quarters } = await awaiting(workspace);
  const own = (all: readonly Unreleased[]): Unreleased[] => all.filter((one) => one.indexId === indexId);
  return [
    ...[...proposed].flatMap(([event, stages]) =>
      stages.flatMap((standing) =>
        own(standing.unreleased).map(({ from, hash }): Cause => ({
          kind: "event",
          key: treatmentId(event.id, standing.series),
          hash,
          from,
          text: `“${event.title}” takes effect on ${day(from)}, and ${stateOf(standing)}.`,
          href: `/events/${event.id}`,
        })),
      ),
    ),
    ...quarters.flatMap(({ month, unreleased }) =>
      own(unreleased).map(({ from, hash }): Cause => ({
        kind: "quarter",
        key: month,
        hash,
        from,
        text: `The ${monthName(month)} quarterly update takes effect on ${day(from)}, and has not been opened.`,
        href: "/events",
      })),
    ),
  ];
}

async function unreleasedReviews(
  workspace: Workspace,
  indexId: string,
  until: CalendarDate,
): Promise<Cause[]> {
  const open = await workspace.db.review.findMany({
    where: { indexId, state: { in: OPEN_STATES }, month: { lte: until.slice(0, 7) } },
  });
  const causes: Cause[] = [];
  for (const { id, month, revisionHash, releasedHash } of open) {
    const from = (await loadRevision(workspace, revisionHash)).result.dates.effective;
    const state = releasedHash ? "its amendment has" : "has";
    const text = `The ${monthName(month)} review takes effect on ${day(from)}, and ${state} not been released.`;
    causes.push({ kind: "review", key: id, hash: revisionHash, from, text, href: `/reviews/${id}` });
  }
  return causes;
}
