import type { Evidence } from "../engine/evidence";
import type { CompanyOutcome, ReviewResult } from "../engine/review-result";
import type { Screened } from "../engine/screen-review";
import { groupBy } from "../market/group-by";
import { stagesOf } from "../rulebook/columns";
import { companyTipping, countryTipping, type Place, type Search, type Tipping } from "./tipping-point";

/** A company is near a boundary if a move of up to 15% takes it across. */
export const NEAR = 1500;
/** How far a move is looked for when someone asks about one company or a country. */
export const FURTHEST = { fall: -9000, rise: 30_000 };
/** The work that a list may take, in companies ranked for each step of every search. */
const BUDGET = 30_000;

export interface CompanyCall extends Tipping {
  company: string;
  name: string;
  rank: number | null;
  wasMember: boolean;
  from: Place;
  to: Place;
  clause: string;
}

export interface CountryCall {
  country: string;
  eligible: boolean;
  /** Null if no move within `FURTHEST` changes it. */
  tipping: Tipping | null;
}

export interface CloseCalls {
  /** The closest first. */
  companies: CompanyCall[];
  /** Companies that look near a boundary but were not searched, because the universe is large. */
  unsearched: number;
  countries: CountryCall[];
}

export function* closeCalls(screened: Screened, result: ReviewResult): Search<CloseCalls> {
  const { selection } = screened.context.rulebook;
  const open = result.companies.filter(
    ({ rank, verdict }) => rank !== null && !["overridden", "held-above"].includes(verdict.kind),
  );
  const companies: CompanyCall[] = [];
  function* look(outcome: CompanyOutcome, limit: number): Search<boolean> {
    const call = companies.some(({ company }) => company === outcome.company)
      ? null
      : yield* callOn(screened, outcome, limit);
    if (call) companies.push(call);
    return call !== null;
  }

  const countries: CountryCall[] = [];
  for (const { country, eligible, trial } of result.countries ?? []) {
    const tipping = yield* countryTipping(screened, country, eligible ? FURTHEST.fall : FURTHEST.rise);
    countries.push({ country, eligible, tipping });
    if (tipping && Math.abs(tipping.move) <= NEAR)
      for (const outcome of result.companies.filter(({ company }) => trial.includes(company)))
        yield* look(outcome, eligible ? -NEAR : NEAR);
  }

  let unsearched = 0;
  if (selection.method === "rank-buffer") {
    // Within each kind the one nearest to the line is the easiest to tip, so the walk stops at the first that holds.
    for (const kind of groupBy(open, ({ isMember, wasMember, verdict, lines }) =>
      [
        isMember,
        wasMember,
        ["admitted", "group-full", "dropped-down"].indexOf(verdict.kind),
        ...(selection.perGroup ? (lines[0]?.evidence ?? []) : []).flatMap(({ rule, measured }) =>
          rule === "grouped-by" ? measured : [],
        ),
      ].join(),
    ).values())
      for (const outcome of kind[0]?.isMember ? kind.toReversed() : kind) {
        const known = companies.some(({ company }) => company === outcome.company);
        if (!known && !(yield* look(outcome, outcome.isMember ? -NEAR : NEAR))) break;
      }
  } else {
    const near = estimates(open).filter(({ move }) => Math.abs(move) <= NEAR);
    const largest = Math.max(
      1,
      ...[...groupBy(open, ({ region }) => region).values()].map(({ length }) => length),
    );
    const searched = near.slice(0, Math.max(6, Math.min(40, Math.floor(BUDGET / largest))));
    for (const { outcome, move } of searched) yield* look(outcome, move < 0 ? -NEAR : NEAR);
    unsearched = near.length - searched.length;
  }
  return { companies: companies.sort((a, b) => Math.abs(a.move) - Math.abs(b.move)), unsearched, countries };
}

export function* callOn(
  screened: Screened,
  outcome: CompanyOutcome,
  limit: number,
): Search<CompanyCall | null> {
  const { company, name, rank, wasMember, isMember, segment } = outcome;
  // `limit` is towards a better rank or a worse one, and where the lowest comes first a fall is the better.
  const isReversed = stagesOf(screened.context.rulebook.selection).at(-1)?.lowestFirst;
  const reversed = Math.abs(limit) > NEAR ? FURTHEST[limit > 0 ? "fall" : "rise"] : -limit;
  const found = yield* companyTipping(screened, company, isReversed ? reversed : limit);
  return found && { company, name, rank, wasMember, from: { isMember, segment }, ...found };
}

/** Roughly how far each company is from the nearest size line that it was tested against. The closest first. */
function estimates(outcomes: readonly CompanyOutcome[]): { outcome: CompanyOutcome; move: number }[] {
  const found = [...groupBy(outcomes, ({ region }) => region).values()].flatMap((region) => {
    const capsAt = new Map<string, number>();
    const capAt = (limit: string): number => {
      const cap =
        capsAt.get(limit) ??
        Number(region.findLast(({ position }) => Number(position) <= Number(limit))?.fullCap);
      return capsAt.set(limit, cap).get(limit) as number;
    };
    return region.flatMap((outcome) => {
      if (!["covered", "sized", "banded"].includes(outcome.verdict.kind)) return [];
      const distance = ({ rule, unit, measured, threshold, outcome: result }: Evidence): number[] => {
        if (threshold === null || !SIZE_RULES.includes(rule)) return [];
        const ratio =
          unit === "usd" ? Number(threshold) / Number(measured) : capAt(threshold) / Number(outcome.fullCap);
        return Number.isFinite(ratio)
          ? [(result === "pass" ? -1 : 1) * Math.max(1, Math.abs(ratio - 1) * 10_000)]
          : [];
      };
      const [move] = [...outcome.evidence, ...outcome.lines.flatMap(({ evidence }) => evidence)]
        .flatMap(distance)
        .sort((a, b) => Math.abs(a) - Math.abs(b));
      return move === undefined ? [] : { outcome, move };
    });
  });
  return found.sort((a, b) => Math.abs(a.move) - Math.abs(b.move));
}

const SIZE_RULES: readonly string[] = [
  "size-band",
  "size-level",
  "inclusion-level",
  "exclusion-level",
  "micro-size",
];
