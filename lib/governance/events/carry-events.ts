import type { Queries } from "../../db/database";
import type { Handover } from "../../engine/handover";
import type { SinceCutOff } from "../../engine/since-cut-off";
import { businessDays } from "../../events/business-days";
import { maintenanceOf } from "../../events/maintenance-of";
import { listingOf } from "../../events/outsiders";
import type { CalendarDate } from "../../market/calendar-date";
import { compositionOn, idOf, type HeldLine, type Step } from "../../market/composition";
import type { CorporateAction } from "../../market/corporate-action";
import { exact } from "../../market/exact";
import type { DeletionReason, Line } from "../../market/line";
import { actionOf, departedLines, type MarketEventType } from "../../market/market-event";
import type { ReviewDates } from "../../rulebook/review-calendar";
import type { Rulebook } from "../../rulebook/rulebook";
import { closesOn } from "../daily-data/closes-on";
import type { Workspace } from "../workspace";
import { listEvents, type StoredEvent } from "./stored-event";

/** These delete a line for good. Any other deletion, such as to make room, leaves it free to be chosen again. */
const FINAL: Partial<Record<MarketEventType, DeletionReason>> = {
  delisting: "other",
  takeover: "takeover",
  merger: "takeover",
  suspension: "other",
  conversion: "other",
  surveillance: "surveillance",
  stock_connect_removal: "other",
  hfcaa: "other",
  sanction: "other",
  underlying_deletion: "other",
};

/** The events that a review's data cannot show, and any sanction, which no data shows. Oldest first. */
export async function eventsBearingOn(
  db: Queries,
  { cutOff, effective }: ReviewDates,
): Promise<StoredEvent[]> {
  const dated = [
    { date: { gt: cutOff, lte: effective } },
    { date: { lte: effective }, type: { in: ["sanction", "sanction_lifted"] } },
  ];
  return (await listEvents(db, { where: { withdrawnAt: null, OR: dated } })).reverse();
}

/** What the engine must know of them, and of the changes that the index has made since the cut-off. */
export async function sinceCutOff(
  workspace: Workspace,
  rulebook: Rulebook,
  dates: ReviewDates,
  lines: readonly Line[],
  steps: readonly Step[],
): Promise<SinceCutOff> {
  const { db } = workspace;
  const { removal, clauses } = maintenanceOf(rulebook);
  const events = await eventsBearingOn(db, dates);
  const listed = new Set(lines.map(({ id }) => id));
  const held = compositionOn(steps, dates.lastClose);
  const recent = steps.filter(
    ({ effective, cause }) =>
      cause.kind === "event" && effective > dates.cutOff && effective <= dates.lastClose,
  );
  const causes = await causesOf(db, recent);
  const made = recent.flatMap(({ moves, cause, effective }) =>
    moves.map((move) => ({
      move,
      effective,
      clause: cause.clause,
      about: cause.title,
      event: causes.get(cause.id),
    })),
  );

  const gone = new Map<string, SinceCutOff["gone"][number]>();
  for (const [id, facts] of departedLines(
    events.map((event) => event.facts),
    dates.effective,
    removal.acceptance,
  )) {
    const clause = (facts.type === "sanction" && clauses.sanctions) || removal.clauses.delisting;
    // A member stays one until its own committee has decided otherwise.
    if (!held.has(id))
      gone.set(id, { id, clause, about: events.find((event) => event.facts === facts)?.title ?? "" });
  }
  for (const { move, clause, about, event } of made)
    if (
      move.kind === "delete" &&
      !held.has(move.id) &&
      event?.facts.id === move.id &&
      FINAL[event.facts.type]
    )
      gone.set(move.id, { id: move.id, clause, about });

  const joined = made.flatMap(({ move, clause, about }) =>
    move.kind === "add" && held.has(move.line.id) && !listed.has(move.line.id)
      ? { line: asListed(move.line), clause, about }
      : [],
  );
  const known = new Set([...listed, ...joined.map(({ line }) => line.id)]);
  const counts = made.flatMap(({ move, effective }) =>
    move.kind === "update" && move.figures.shares
      ? ({
          id: move.id,
          type: "shares",
          exDate: effective,
          announcedOn: dates.cutOff,
          shares: move.figures.shares,
        } as const)
      : [],
  );
  const actions: CorporateAction[] = [];
  for (const { facts, id: eventId } of events) {
    const action = facts.date > dates.cutOff && known.has(facts.id) && actionOf(facts);
    const applied = made.some(({ move, event }) => move.kind === "action" && event?.id === eventId);
    if (action && (applied || !(await lapses(workspace, action, lines, dates.cutOff)))) actions.push(action);
  }
  const refloated = new Set(
    made.flatMap(({ move }) => (move.kind === "update" && move.figures.investability ? idOf(move) : [])),
  );
  return {
    gone: [...gone.values()].filter(({ id }) => listed.has(id)),
    joined,
    adjustments: [...actions, ...counts]
      .filter(({ id }) => known.has(id))
      .sort((a, b) => a.exDate.localeCompare(b.exDate)),
    figures: [...held.values()].flatMap(({ id, investability, suspended, listings }) => {
      const kept = (refloated.has(id) || !listed.has(id)) && known.has(id) && !listings;
      return kept || suspended
        ? { id, investability: kept ? investability : undefined, suspended: suspended ? true : undefined }
        : [];
    }),
  };
}

/** Rights are judged at the close before their ex-date, and at the cut-off only for want of that. */
async function lapses(
  workspace: Workspace,
  { id, type, exDate, amount = "0" }: CorporateAction,
  lines: readonly Line[],
  cutOff: CalendarDate,
): Promise<boolean> {
  if (type !== "rights") return false;
  const close = (await closesOn(workspace, businessDays(exDate, -1))).price(id);
  const price = close && close.date >= cutOff ? close.value : lines.find((line) => line.id === id)?.price;
  return price !== undefined && exact(amount).gte(exact(price));
}

/** The deletions between two reviews, for the rules that make a deleted line wait. */
export async function deletionsBy(
  db: Queries,
  steps: readonly Step[],
  date: CalendarDate,
): Promise<NonNullable<Handover["deletions"]>> {
  const since = steps.filter(({ effective, cause }) => cause.kind === "event" && effective <= date);
  const causes = await causesOf(db, since);
  return since.flatMap(({ moves, cause, effective: on }) => {
    const facts = causes.get(cause.id)?.facts;
    return moves.flatMap((move) =>
      move.kind === "delete"
        ? { id: move.id, on, reason: (facts?.id === move.id && FINAL[facts.type]) || "other" }
        : [],
    );
  });
}

async function causesOf(db: Queries, steps: readonly Step[]): Promise<Map<string, StoredEvent>> {
  const ids = steps.map(({ cause }) => Number(cause.id));
  const events = ids.length > 0 ? await listEvents(db, { where: { id: { in: ids } } }) : [];
  return new Map(events.map((event) => [String(event.id), event]));
}

function asListed(held: HeldLine): Line {
  return {
    ...listingOf(held),
    isin: held.isin ?? undefined,
    securityType: "ordinary",
    freeFloat: held.investability,
    surveillance: false,
    nominated: false,
  };
}
