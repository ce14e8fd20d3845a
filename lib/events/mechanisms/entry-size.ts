import type { Closes } from "../../market/closes";
import type { HeldLine } from "../../market/composition";
import { exact, share, sum, toDecimal, type Exact } from "../../market/exact";
import { placeOf, regionOf } from "../../rulebook/geography";
import { findScreen } from "../../rulebook/find-screen";
import type { EventCase } from "../event-case";
import type { MaintenanceRules } from "../maintenance-of";
import { eligibleLines } from "../outsiders";
import { atCloses, bySize, dollars, fullCapOf, investableCapOf } from "../valuation";

type Rule<Method extends string> = MaintenanceRules["fastEntry"] & { method: Method };

/** The new issue as it would be held, or null if it is too small to join before a review. */
export function isLargeEnough(
  c: EventCase,
  line: HeldLine,
  rule: Rule<"rank" | "country-share" | "levels">,
  closes: Closes,
): HeldLine | null {
  const siblings = [...c.held.values()].filter(({ company }) => company === line.company);
  const cap = sum([line, ...siblings.map((sibling) => atCloses(sibling, closes))].map(fullCapOf));
  if (rule.method === "levels") return byLevels(c, line, cap, rule);
  return (rule.method === "rank" ? byRank(c, line, cap, rule, closes) : byCountryShare(c, line, rule, closes))
    ? line
    : null;
}

function byRank(
  c: EventCase,
  line: HeldLine,
  cap: Exact,
  { clause, within, among, countryClause = clause }: Rule<"rank">,
  closes: Closes,
): boolean {
  const { review, held, event } = c;
  const country = placeOf(c.rulebook, line);
  const screened = review?.result.countries;
  if (screened && !screened.some((outcome) => outcome.country === country && outcome.eligible)) {
    c.because({ kind: "country-out", clause: countryClause, country });
    return false;
  }
  const outsiders =
    among === "universe" && review
      ? review.result.companies
          .filter(({ rank, isMember }) => rank !== null && !isMember)
          .flatMap((company) => eligibleLines(c, company, review, event.date))
      : [];
  const others = bySize([...held.values(), ...outsiders.filter(({ id }) => !held.has(id))], closes).filter(
    ({ company }) => company !== line.company,
  );
  const rank = others.filter((other) => other.cap.gte(cap)).length + 1;
  return c.test({ kind: "entry-rank", clause, rank, within, cap: dollars(cap), met: rank <= within });
}

function byCountryShare(
  c: EventCase,
  line: HeldLine,
  { clause, atLeast, byCountry }: Rule<"country-share">,
  closes: Closes,
): boolean {
  const country = placeOf(c.rulebook, line);
  const members = [...c.heldOn(c.event.date).values()].filter(
    (member) => placeOf(c.rulebook, member) === country,
  );
  const part = share(fullCapOf(line), sum(members.map((member) => fullCapOf(atCloses(member, closes)))));
  const threshold = byCountry?.[country] ?? atLeast;
  return c.test({
    kind: "country-share",
    clause,
    country,
    measured: toDecimal(part),
    threshold,
    met: part.gte(exact(threshold)),
  });
}

/** Against the levels that were published when it listed. A low float that passed its screen goes straight to large. */
function byLevels(
  c: EventCase,
  line: HeldLine,
  cap: Exact,
  { clauses: { levels: clause } }: Rule<"levels">,
): HeldLine | null {
  const { date, offeredShares = "0", shares = "1" } = c.event;
  const region = regionOf(c.rulebook, placeOf(c.rulebook, line))?.id;
  const review = c.record.reviews.findLast(({ result }) => result.dates.effective <= date) ?? c.review;
  const levels = review?.result.regions?.find(({ id }) => id === region)?.levels?.fastEntry;
  if (!levels) c.because({ kind: "no-levels", clause });
  if (!levels) return null;
  const above = (of: "full" | "investable" | "large", figure: Exact, level: string): boolean =>
    c.test({ kind: "level", clause, of, cap: dollars(figure), level, met: figure.gt(exact(level)) });
  const lowFloat = exact(offeredShares)
    .div(exact(shares))
    .lte(exact(findScreen(c.rulebook, "minimum-free-float")?.above ?? 0));
  if (lowFloat && levels.lowFloat)
    return above("investable", investableCapOf(line), levels.lowFloat) ? { ...line, segment: "large" } : null;
  const passed = [
    above("full", cap, levels.fullCap),
    above("investable", investableCapOf(line), levels.investableCap),
  ];
  return passed.every(Boolean)
    ? { ...line, segment: above("large", cap, levels.largeLevel) ? "large" : "mid" }
    : null;
}
