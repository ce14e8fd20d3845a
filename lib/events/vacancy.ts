import { rankForStage } from "../engine/selection/rank-companies";
import { later } from "../market/business-days";
import type { CalendarDate } from "../market/calendar-date";
import type { HeldLine } from "../market/composition";
import { ZERO } from "../market/exact";
import type { Line } from "../market/line";
import type { MarketDay } from "../market/market-at";
import { asHeld, assess } from "./assess";
import type { EventCase } from "./event-case";
import { weighEntrant } from "./hold-weights";
import { addLine, countListingsAgain, openLines, screenNewcomer } from "./newcomer";
import { nextRanked } from "./next-ranked";
import { joiningLines, rankingDay, rankReserves, reserveList, strikeOff } from "./reserve-list";
import { bySize, type SizedCompany } from "./sizes";
import { dollars } from "./valuation";

export function deleteLine(c: EventCase, line: HeldLine, clause: string, price?: string): void {
  c.move({ kind: "delete", id: line.id, price }, clause);
  countListingsAgain(c, line.company);
}

/** Deletes a line and, if its company has no other, gives the place to whoever the rules say. */
export function removeLine(
  c: EventCase,
  line: HeldLine,
  clause: string,
  price = c.carrying ? undefined : c.terms?.price,
): void {
  deleteLine(c, line, clause, price);
  if (![...c.held.values()].some(({ company }) => company === line.company)) fillVacancy(c, clause, line);
}

/** `replaced` is the company whose place it is, if that is not the target's. */
export function fillVacancy(
  c: EventCase,
  clause: string,
  target?: HeldLine,
  replaced = target?.company,
): void {
  const { replace } = c.rulebook;
  const list = replace ? null : reserveList(c);
  const [best] = list ? rankReserves(c, list, clause) : [];
  const { ruling } = c.handling;
  const chosen =
    ruling?.kind === "replacement"
      ? (list?.review ?? c.review)?.result.companies.find(({ company }) => company === ruling.company)
      : undefined;
  // One ruling covers a whole ladder, and the company that it names can take only one place.
  const isRuled =
    ruling?.kind === "replacement" &&
    !chosen?.lines.some(({ id }) => c.above.some(({ held }) => held.has(id)));
  const joining = isRuled
    ? (chosen ? joiningLines(c, chosen) : []).filter(({ id }) => !c.held.has(id))
    : replace
      ? nextRanked(c, replace.clause)
      : ((target && acquirer(c, target, best)) ?? best?.lines ?? []);
  for (const line of weighEntrant(c, joining, replaced)) addLine(c, line, replace?.clause ?? clause);
  if (joining[0] && list) strikeOff(c, list, joining[0].company);
  if (joining[0]) return;
  const { vacancy, pending = vacancy } = c.rules.removal.clauses;
  if (replace) c.because({ kind: "none-ranked", clause: replace.clause });
  else c.because({ kind: list ? "no-reserve" : "vacancy", clause: c.carrying ? pending : vacancy });
}

/** The market with the event's other line as the event describes it, even if a ruling has brought the change forward. */
export function withOtherLine(c: EventCase, pricedOn = c.opening.pricedOn): MarketDay {
  return c.market.at(later(c.effective, c.event.date), pricedOn);
}

/** A buyer from outside the index, if the rules give it the place. */
function acquirer(c: EventCase, target: HeldLine, best: SizedCompany | undefined): HeldLine[] | null {
  const { type, id, otherId } = c.event;
  const [rule, clause] = [c.rules.acquirer, c.rules.removal.clauses.takeover];
  if ((type !== "takeover" && type !== "merger") || id !== target.id) return null;
  if (!otherId || rule === "never" || c.held.has(otherId)) return null;

  const day = withOtherLine(c);
  const buyer = screenNewcomer(c, otherId, day, clause);
  if (!buyer || buyer.company.lines.some(({ line }) => c.held.has(line.id))) return null;
  const lines = openLines(c, buyer.company).map((line) => asHeld(line, day));
  const { name } = buyer.held;
  if (rule !== "outranks-reserve" || !best) {
    c.because({ kind: "successor", clause, name });
    return lines;
  }

  const on = rankingDay(c);
  const terms = c.together().map(({ facts }) => facts);
  const price = terms.find((facts) => facts.price)?.price;
  const amend = (line: Line): Line => (line.id === otherId && price ? { ...line, price } : line);
  const [own] = bySize(c, lines, withOtherLine(c, on), { amend });
  // Until the enlarged share count is known, the combined company is worth the two together.
  const [bought] = terms.some(({ shares }) => shares) ? [] : bySize(c, [target], c.market.at(on));
  const cap = (own?.cap ?? ZERO).add(bought?.cap ?? ZERO);
  const against = { other: best.name, otherCap: dollars(best.cap), met: cap.gt(best.cap) };
  return c.test({ kind: "outranks", clause, name, cap: dollars(cap), ...against }) ? lines : null;
}

/** Deletes the company among some lines that ranks last at a day's close, which is usually the smallest. */
export function removeSmallest(
  c: EventCase,
  among: Iterable<HeldLine>,
  on: CalendarDate,
  clause: string,
): void {
  const { selection } = c.rulebook;
  const day = c.market.at(on);
  const sized = bySize(c, among, day);
  const isBySize =
    selection.method !== "rank-buffer" || (selection.by === undefined && !selection.lowestFirst);
  const ids = sized.flatMap(({ lines }) => lines.map(({ id }) => id));
  const last = isBySize
    ? undefined
    : rankForStage([...new Set(assess(c, ids, day).values())], selection, c.rulebook).at(-1);
  const smallest = sized.find(({ company }) => company === last?.company.id) ?? sized.at(-1);
  if (!smallest) return;
  c.because({
    kind: "smallest",
    clause,
    name: smallest.name,
    cap: dollars(smallest.cap),
    on,
    rankedOn: last?.rankedOn,
  });
  for (const { id } of smallest.lines) c.move({ kind: "delete", id }, clause);
}
