import { addDays, monthsAfter } from "../../market/calendar-date";
import { findScreen } from "../../rulebook/find-screen";
import { later, quarterFrom } from "../business-days";
import type { EventCase } from "../event-case";
import { removeLine } from "../vacancy";
import { handPlaceTo } from "./conversion";
import { followDeletion } from "./follow-parent";

/** A sanction, surveillance, or the loss of Stock Connect or of a place in the underlying index. */
export async function ineligibility(c: EventCase): Promise<void> {
  const { type, date, underlying } = c.event;
  const { clauses, removal } = c.rules;
  const line = c.schedule(type === "surveillance" ? quarterFrom(addDays(date, 1)) : date);
  const watched = findScreen(c.rulebook, "surveillance");
  const drawnFrom = findScreen(c.rulebook, "underlying-index")?.index;
  const own =
    type === "surveillance"
      ? line && watched?.segments[line.listedIn ?? line.country] && watched.clause
      : type === "underlying_deletion"
        ? drawnFrom && underlying?.includes(drawnFrom) && removal.clauses.underlying
        : type === "sanction"
          ? clauses.sanctions
          : clauses.stockConnect;
  if (!own && (await followDeletion(c, removal.clauses.underlying))) return;
  if (!line) return;

  const clause = own || removal.clauses.delisting;
  if (type === "sanction") c.latitude = { clause, terms: "needed", decline: true };
  else if (!own && !c.terms) return c.because({ kind: "not-covered", clause: removal.clauses.underlying });
  c.because({
    kind: type === "sanction" ? "decided" : type === "surveillance" ? "quarterly" : "same-day",
    clause,
  });
  await removeLine(c, line, clause);
}

/** A US line on the conclusive list switches to its local listing or, after a grace period without one, leaves. */
export async function hfcaa(c: EventCase): Promise<void> {
  const { date, otherId, localListingOn = date } = c.event;
  const rule = findScreen(c.rulebook, "hfcaa");
  const { underlying } = c.rules.removal.clauses;
  if (!rule) {
    const switched = otherId && c.parent?.changeTo(otherId, "add");
    const line = c.schedule(switched ? switched.effective : date);
    if (switched) c.follows = c.parent?.rulebook.id;
    if (switched && line) return handPlaceTo(c, line, otherId, underlying);
    if (await followDeletion(c, underlying)) return;
    if (line && c.terms) await removeLine(c, line, underlying);
    else if (line) c.because({ kind: "not-covered", clause: underlying });
    return;
  }
  const from = addDays(
    otherId ? later(date, localListingOn) : monthsAfter(date, rule.graceMonths),
    rule.noticeDays,
  );
  const line = c.schedule(quarterFrom(from));
  if (!line) return;
  const clause = (otherId && rule.memberClause) ?? rule.clause;
  c.because({ kind: "hfcaa", clause, months: otherId ? 0 : rule.graceMonths, days: rule.noticeDays });
  c.notice = { by: addDays(c.due, -rule.noticeDays), clause };
  c.latitude = { clause, terms: "open", earliest: quarterFrom(from) };
  await (otherId ? handPlaceTo(c, line, otherId, clause) : removeLine(c, line, clause));
}
