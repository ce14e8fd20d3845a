import type { CompanyOutcome } from "../engine/review-result";
import { businessDays } from "../market/business-days";
import type { CalendarDate } from "../market/calendar-date";
import type { HeldLine } from "../market/composition";
import { asHeld, assess } from "./assess";
import type { EventCase } from "./event-case";
import { latestReview, type DeterminedReview } from "./index-state";
import { openLines } from "./newcomer";
import { bySize, type SizedCompany } from "./sizes";
import { dollars } from "./valuation";

export interface ReserveList {
  review: DeterminedReview;
  /** Those on it that have neither joined nor gone for good, in the order in which they were listed. */
  companies: CompanyOutcome[];
  /** Members that the coming review will delete. They are on its list, but cannot yet take a place. */
  leaving: string[];
  /** The ranked companies from which it can be replenished, best first. */
  next: CompanyOutcome[];
}

/** That of the next review if the event came after its determination, and otherwise that of the review in force. */
export function reserveList(c: EventCase): ReserveList | null {
  const review = latestReview(c.state, c.effective, c.handling.settledAt);
  const determined = review !== c.review;
  if (!review?.result.reserve || !c.rules.replacement) return null;
  const { reserve, companies, review: month } = review.result;
  const { listed = reserve, ever = new Set() } = c.state.reserves.get(month) ?? {};

  const members = new Set(Array.from(c.held.values(), ({ company }) => company));
  const joinedSince = new Set(
    review.events?.afterwards?.changes.flatMap(({ id, joins }) => (joins ? id : [])),
  );
  const open = companies.filter(
    ({ rank, isMember, verdict, lines }) =>
      rank !== null &&
      (!isMember || (determined && lines.every((line) => !line.isMember || joinedSince.has(line.id)))) &&
      verdict.kind !== "overridden",
  );
  const outside = open.filter(({ company }) => !members.has(company));
  return {
    review,
    companies: outside.filter(({ company }) => listed.includes(company)),
    leaving: determined ? listed.filter((company) => members.has(company)) : [],
    next: outside.filter(({ company }) => !reserve.includes(company) && !ever.has(company)),
  };
}

/** A company's lines as they would join this morning. None if it is not eligible today. */
export function joiningLines(c: EventCase, { lines }: Pick<CompanyOutcome, "lines">): HeldLine[] {
  const ids = lines.map(({ id }) => id);
  const companies = new Set(assess(c, ids, c.opening).values());
  return [...companies]
    .flatMap((company) => openLines(c, company))
    .filter(({ line }) => ids.includes(line.id))
    .map((line) => asHeld(line, c.opening));
}

/** Those that are eligible today, by full cap at the close so many days before, largest first. */
export function rankReserves(c: EventCase, list: ReserveList, clause: string): SizedCompany[] {
  replenish(c, list);
  const on = rankingDay(c);
  const day = c.market.at(on);
  const lines = list.companies.flatMap((company) => joiningLines(c, company));
  const ranked = bySize(c, lines, day);
  const [oldest] = lines
    .map(({ id }) => day.price(id)?.date ?? on)
    .filter((date) => date !== "" && date < on)
    .sort();
  if (list.review !== c.review)
    c.because({ kind: "pending-reserve", clause: c.rules.removal.clauses.pending ?? clause });
  if (ranked.length > 0)
    c.because({
      kind: "reserve",
      clause,
      on,
      oldest,
      ranking: ranked.map(({ name, cap }) => ({ name, cap: dollars(cap) })),
    });
  return ranked;
}

export function strikeOff(c: EventCase, list: ReserveList, struck: string): void {
  const left = list.companies.filter(({ company }) => company !== struck);
  if (left.length === list.companies.length) return;
  list.companies = left;
  if (!replenish(c, list)) publish(c, list);
}

export function rankingDay({ effective, event, rules }: EventCase): CalendarDate {
  const own = event.type === "suspension" ? rules.suspension.rankedDaysBefore : undefined;
  return businessDays(effective, -(own ?? rules.replacement?.rankedDaysBefore ?? 1));
}

/** Lengthens the list if too few on it are eligible. Returns whether it did. */
function replenish(c: EventCase, list: ReserveList): boolean {
  const rule = c.rules.replacement;
  const isEligible = (company: CompanyOutcome): boolean => joiningLines(c, company).length > 0;
  if (!rule || list.companies.filter(isEligible).length > rule.refillAt) return false;
  const added: CompanyOutcome[] = [];
  for (const company of list.next)
    if (added.length < rule.refillBy && isEligible(company)) added.push(company);
  if (added.length === 0) return false;
  c.because({ kind: "refilled", clause: rule.refillClause, names: added.map(({ name }) => name) });
  list.companies = [...list.companies, ...added];
  list.next = list.next.filter((company) => !added.includes(company));
  publish(c, list);
  return true;
}

function publish(c: EventCase, { review, companies, leaving }: ReserveList): void {
  const trades = ({ id }: { id: string }): boolean => !c.opening.security(id)?.ended;
  const listed = new Set([
    ...leaving,
    ...companies.filter(({ lines }) => lines.some(trades)).map(({ company }) => company),
  ]);
  c.listReserves(
    review,
    review.result.companies.flatMap(({ company }) => (listed.has(company) ? company : [])),
  );
}
