import { fails } from "../../engine/evidence";
import type { ValuedLine } from "../../engine/group-companies";
import { floatScale, shareMove } from "../../engine/weighting/update-figures";
import { businessDays, later } from "../../market/business-days";
import { addDays, type CalendarDate } from "../../market/calendar-date";
import type { HeldLine } from "../../market/composition";
import { sharesAfter } from "../../market/corporate-action";
import { exact, larger, toDecimal, type Exact } from "../../market/exact";
import { findScreen } from "../../rulebook/find-screen";
import { quarterFrom } from "../../rulebook/review-calendar";
import { assessLine } from "../assess";
import type { Course, EventCase } from "../event-case";
import { wholeInvestability } from "../newcomer";
import { removeLine } from "../vacancy";
import { atCloses, dollars, fullCapOf } from "../valuation";

type Figure = "shares" | "freeFloat" | "icb";

/** The change is cumulative, because it is measured against the shares that the index holds. */
export function* shareChange(c: EventCase): Course {
  const { id, date } = c.event;
  const { clause, above, large } = c.rules.shares;
  if (large) {
    const earliest = later(date, businessDays(c.announced, large.noticeDays));
    const line = yield* c.on(earliest);
    const due = line && !overtaken(c, "shares", c.effective) && figuresAsOf(c, id, c.effective);
    if (line && due) {
      const part = shareMove(exact(line.shares), due.value.shares);
      const priced = atCloses(line, c.market.at(c.effective, c.announced));
      const value = fullCapOf(priced).mul(part);
      const met = part.gte(exact(large.atLeast)) || value.gte(exact(large.value));
      const limits = { threshold: large.atLeast, limit: large.value, days: large.noticeDays };
      const measured = { measured: toDecimal(part), value: dollars(value) };
      if (c.test({ kind: "large-change", clause: large.clause, ...measured, ...limits, met })) {
        c.notice = { by: businessDays(c.effective, -large.noticeDays), clause: large.clause };
        c.latitude = { clause: large.clause, terms: "open", earliest };
        return c.move({ kind: "update", id, figures: { shares: toDecimal(due.value.shares) } }, large.clause);
      }
    }
  }

  const line = yield* atQuarter(c, "shares", clause);
  const due = line && figuresAsOf(c, id, figureDay(c));
  if (!line || !due) return;
  const part = measureShares(c, line, due);
  const met = part.gt(exact(above));
  if (c.test({ kind: "share-change", clause, measured: toDecimal(part), threshold: above, met }) || c.terms)
    c.move({ kind: "update", id, figures: { shares: toDecimal(due.value.shares) } }, clause);
}

export function* floatChange(c: EventCase): Course {
  const { clause, above } = c.rules.float;
  if (above !== undefined) {
    const line = yield* atQuarter(c, "freeFloat", clause);
    return line && updateFloat(c, line, figureDay(c));
  }
  const line = yield* c.on(later(c.event.date, businessDays(c.announced, 1)));
  const kind = line && overtaken(c, "freeFloat", c.effective);
  if (kind) c.because({ kind, clause });
  else if (line) updateFloat(c, line, c.effective);
}

/** Takes a line's float as of a day, if it has moved enough. With `quietly`, a change that is not made gets no reason. */
export function updateFloat(c: EventCase, line: HeldLine, asOf: CalendarDate, quietly = false): void {
  const { clause, above } = c.rules.float;
  const due = figuresAsOf(c, line.id, asOf);
  if (!due) return;
  const investability = toDecimal(due.value.investability.div(exact(line.listings ?? 1)));
  if (above === undefined) {
    const evidence = due.evidence.find((item) => item.rule === "minimum-free-float" && fails(item));
    if (evidence) {
      c.because({ kind: "ineligible", clause: evidence.clause, name: line.name, evidence });
      return removeLine(c, line, c.rules.removal.clauses.delisting);
    }
    const band = due.evidence.find(({ rule }) => rule === "float-band")?.clause ?? clause;
    const met = investability !== line.investability;
    if (!quietly)
      c.because({ kind: "float-band", clause: band, float: due.line.freeFloat ?? "1", investability, met });
  } else {
    const points = largestMove(c, line, (held) =>
      due.value.investability
        .sub(exact(wholeInvestability(held)))
        .abs()
        .div(floatScale(due.evidence)),
    );
    const met = points.gt(exact(above));
    if (!quietly)
      c.because({ kind: "float-change", clause, measured: toDecimal(points), threshold: above, met });
    if (!met && (quietly || !c.terms)) return;
  }
  c.move({ kind: "update", id: line.id, figures: { investability } }, clause);
}

export function* classificationChange(c: EventCase): Course {
  const { id, icb } = c.event;
  const clause = c.rules.clauses.icb;
  const line = yield* atQuarter(c, "icb", clause);
  if (!line || line.icb === icb) return;
  c.because({ kind: "quarterly", clause });
  c.move({ kind: "update", id, figures: { icb } }, clause);
  const screen = findScreen(c.rulebook, "icb-subsector");
  if (screen && !screen.subsectors[icb ?? ""])
    c.because({ kind: "kept-to-review", clause: screen.reclassificationClause ?? clause });
}

/** A line with the figures that were true on a day, its shares restated for the actions up to this morning. */
export function figuresAsOf(c: EventCase, id: string, asOf: CalendarDate): ValuedLine | undefined {
  const actions = c.market.history(id).actionsBetween(asOf, c.effective);
  return assessLine(c, id, c.market.at(asOf), {
    ownFloat: true,
    amend: (line) =>
      line.id === id && line.shares ? { ...line, shares: sharesAfter(line.shares, actions) } : line,
  });
}

export function measureShares(c: EventCase, line: HeldLine, due: ValuedLine): Exact {
  return largestMove(c, line, ({ shares }) => shareMove(exact(shares), due.value.shares));
}

/** On a review's day, a figure is measured against the review's and against the one that the index had before. */
function largestMove(c: EventCase, line: HeldLine, measure: (held: HeldLine) => Exact): Exact {
  const eve = c.review?.result.dates.effective === c.effective ? c.state.eve.get(line.id) : undefined;
  if (!eve) return measure(line);
  const actions = c.market.history(line.id).actionsBetween(c.opening.pricedOn, c.effective);
  return larger(measure(line), measure({ ...eve, shares: sharesAfter(eve.shares, actions) }));
}

/** A quarter takes what is dated before it. A ruling can bring a figure in on its own day, or sooner. */
function figureDay(c: EventCase): CalendarDate {
  return later(addDays(c.effective, -1), c.event.date);
}

/** The line at the next quarter, unless a review, a row or another event has a later figure by then. */
function* atQuarter(c: EventCase, figure: Figure, clause: string): Course<HeldLine | undefined> {
  const line = yield* c.on(quarterFrom(addDays(c.event.date, 1), c.rulebook.calendar));
  const kind = line && overtaken(c, figure, figureDay(c));
  if (!kind) return line;
  c.because({ kind, clause });
  return undefined;
}

function overtaken(c: EventCase, figure: Figure, asOf: CalendarDate): "newer-review" | "newer-data" | null {
  const { id, date } = c.event;
  if ((c.review?.result.dates.cutOff ?? "") >= date) return "newer-review";
  return c.market.history(id).on(later(asOf, date))?.setBy[figure]?.event?.id === c.known.id
    ? null
    : "newer-data";
}
