import { investableCapOf } from "../../engine/lines/prepared-line";
import type { HeldLine } from "../../market/composition";
import { exact, share, sum, toDecimal, type Exact } from "../../market/exact";
import type { MarketDay } from "../../market/market-at";
import { findScreen } from "../../rulebook/find-screen";
import { placeOf, regionOf } from "../../rulebook/geography";
import type { MaintenanceRules } from "../../rulebook/maintenance-of";
import { asHeld, assess } from "../assess";
import type { EventCase } from "../event-case";
import { openLines, type Newcomer } from "../newcomer";
import { bySize } from "../sizes";
import { atCloses, dollars, fullCapOf } from "../valuation";

type Rule<Method extends string> = MaintenanceRules["fastEntry"] & { method: Method };

/** The new issue as it would be held, or null if it is too small to join before a review. */
export function isLargeEnough(
  c: EventCase,
  issue: Newcomer,
  rule: Rule<"rank" | "country-share" | "levels">,
  day: MarketDay,
): HeldLine | null {
  if (rule.method === "levels") return byLevels(c, issue, rule);
  return (rule.method === "rank" ? byRank(c, issue, rule, day) : byCountryShare(c, issue, rule, day))
    ? issue.held
    : null;
}

function byRank(
  c: EventCase,
  { held: line, company: { fullCap: cap } }: Newcomer,
  { clause, within, among, countryClause = clause }: Rule<"rank">,
  day: MarketDay,
): boolean {
  const country = placeOf(c.rulebook, line);
  const { countries, companies = [] } = c.review?.result ?? {};
  if (countries && !countries.some((outcome) => outcome.country === country && outcome.eligible)) {
    c.because({ kind: "country-out", clause: countryClause, country });
    return false;
  }

  const ranked = among === "universe" ? companies.filter(({ rank }) => rank !== null) : [];
  const ids = ranked.flatMap(({ lines }) => lines.map(({ id }) => id)).filter((id) => !c.held.has(id));
  const outsiders = [...new Set(assess(c, ids, day).values())]
    .flatMap((company) => openLines(c, company))
    .filter((other) => !c.held.has(other.line.id))
    .map((other) => asHeld(other, day));
  const others = bySize(c, [...c.held.values(), ...outsiders], day).filter(
    ({ company }) => company !== line.company,
  );
  const rank = others.filter((other) => other.cap.gte(cap)).length + 1;
  return c.test({ kind: "entry-rank", clause, rank, within, cap: dollars(cap), met: rank <= within });
}

function byCountryShare(
  c: EventCase,
  { held: line, company }: Newcomer,
  { clause, atLeast, byCountry }: Rule<"country-share">,
  day: MarketDay,
): boolean {
  const country = placeOf(c.rulebook, line);
  const members = [...c.held.values()].filter((member) => placeOf(c.rulebook, member) === country);
  const own = company.lines.filter(
    (other) => other.inUniverse && placeOf(c.rulebook, other.line) === country,
  );
  const part = share(
    sum(own.flatMap(({ value }) => value?.fullCap ?? [])),
    sum(members.map((member) => fullCapOf(atCloses(member, day)))),
  );
  const threshold = byCountry?.[country] ?? atLeast;
  const met = part.gte(exact(threshold));
  return c.test({ kind: "country-share", clause, country, measured: toDecimal(part), threshold, met });
}

/** Against the levels that were last published. A low float that passed its screen goes straight to large. */
function byLevels(
  c: EventCase,
  { held: line, line: { value }, company }: Newcomer,
  { clauses: { levels: clause } }: Rule<"levels">,
): HeldLine | null {
  const { offeredShares = "0", shares = "1" } = c.event;
  const region = regionOf(c.rulebook, placeOf(c.rulebook, line))?.id;
  const levels = c.review?.result.regions?.find(({ id }) => id === region)?.levels?.fastEntry;
  if (!levels) c.because({ kind: "no-levels", clause });
  if (!levels) return null;

  const above = (of: "full" | "investable" | "large", figure: Exact, level: string): boolean =>
    c.test({ kind: "level", clause, of, cap: dollars(figure), level, met: figure.gt(exact(level)) });
  const lowFloat = exact(offeredShares)
    .div(exact(shares))
    .lte(exact(findScreen(c.rulebook, "minimum-free-float")?.above ?? 0));
  if (lowFloat && levels.lowFloat)
    return above("investable", investableCapOf(value), levels.lowFloat)
      ? { ...line, segment: "large" }
      : null;
  const passed = [
    above("full", company.fullCap, levels.fullCap),
    above("investable", investableCapOf(value), levels.investableCap),
  ];
  return passed.every(Boolean)
    ? { ...line, segment: above("large", company.fullCap, levels.largeLevel) ? "large" : "mid" }
    : null;
}
