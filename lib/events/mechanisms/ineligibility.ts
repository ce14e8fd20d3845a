import { later } from "../../market/business-days";
import { addDays, monthsAfter } from "../../market/calendar-date";
import type { HeldLine } from "../../market/composition";
import { findScreen } from "../../rulebook/find-screen";
import {
  determinationDay,
  isReviewMonth,
  monthTakingEffect,
  quarterFrom,
} from "../../rulebook/review-calendar";
import type { Course, EventCase } from "../event-case";
import { removeLine } from "../vacancy";
import { handPlaceTo } from "./conversion";
import { followDeletion } from "./follow-parent";

/** A sanction, surveillance, or the loss of Stock Connect or of a place in the underlying index. */
export function* ineligibility(c: EventCase): Course {
  const { type, id, date, underlying } = c.event;
  const { clauses, removal } = c.rules;
  const place = c.market.history(id).on(date)?.line.listedIn ?? "";
  const watched = findScreen(c.rulebook, "surveillance");
  const drawnFrom = findScreen(c.rulebook, "underlying-index")?.index;
  const own =
    type === "surveillance"
      ? watched?.segments[place] && watched.clause
      : type === "underlying_deletion"
        ? drawnFrom && underlying?.includes(drawnFrom) && removal.clauses.underlying
        : type === "sanction"
          ? clauses.sanctions
          : clauses.stockConnect;

  const line = yield* !own && c.parent
    ? c.afterParent()
    : type === "surveillance"
      ? atNextQuarter(c, own || "")
      : c.on(date);
  if ((!own && followDeletion(c, removal.clauses.underlying)) || !line) return;
  const clause = own || removal.clauses.delisting;
  if (type === "sanction") c.latitude = { clause, terms: "needed", decline: true };
  else if (!own && !c.terms) return c.because({ kind: "not-covered", clause: removal.clauses.underlying });
  else if (type === "surveillance" && !c.terms && !c.opening.security(id)?.line.surveillance)
    return c.because({ kind: "newer-data", clause });
  c.because({
    kind: type === "sanction" ? "decided" : type === "surveillance" ? "quarterly" : "same-day",
    clause,
  });
  removeLine(c, line, clause);
}

/** The first quarter whose changes had yet to be determined when the event became known. */
function* atNextQuarter(c: EventCase, clause: string): Course<HeldLine | undefined> {
  const line = yield* c.on(quarterFrom(addDays(c.event.date, 1), c.rulebook.calendar));
  const month = monthTakingEffect(c.effective, c.rulebook.calendar);
  const missed = isReviewMonth(c.rulebook, month)
    ? c.review?.result.review === month && c.review.determinedAt < c.known.knownAt
    : c.announced > determinationDay(month, c.rulebook.calendar);
  if (!missed || c.terms) return line;
  if (line && clause) c.because({ kind: "after-determination", clause });
  return yield* c.on(quarterFrom(addDays(c.effective, 1), c.rulebook.calendar));
}

/** A US line on the conclusive list switches to its local listing or, after a grace period without one, leaves. */
export function* hfcaa(c: EventCase): Course {
  const { date, otherId, localListingOn = date } = c.event;
  const rule = findScreen(c.rulebook, "hfcaa");
  const { underlying } = c.rules.removal.clauses;
  if (!rule) {
    const line = yield* c.afterParent();
    if (!line) return;
    if (otherId && c.parent?.changeTo(otherId, "add")) {
      c.follows = c.parent.rulebook.id;
      return handPlaceTo(c, line, otherId, underlying);
    }
    if (followDeletion(c, underlying)) return;
    return c.terms ? removeLine(c, line, underlying) : c.because({ kind: "not-covered", clause: underlying });
  }

  const from = addDays(
    otherId ? later(date, localListingOn) : monthsAfter(date, rule.graceMonths),
    rule.noticeDays,
  );
  const line = yield* c.on(quarterFrom(from, c.rulebook.calendar));
  if (!line) return;
  const clause = (otherId && rule.memberClause) ?? rule.clause;
  c.because({ kind: "hfcaa", clause, months: otherId ? 0 : rule.graceMonths, days: rule.noticeDays });
  c.notice = { by: addDays(c.effective, -rule.noticeDays), clause };
  c.latitude = { clause, terms: "open", earliest: quarterFrom(from, c.rulebook.calendar) };
  if (otherId) handPlaceTo(c, line, otherId, clause);
  else removeLine(c, line, clause);
}
