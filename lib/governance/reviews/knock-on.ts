import type { CompanyOutcome, ReviewResult } from "../../engine/review-result";
import type { Decimal } from "../../market/exact";
import { explainVerdict } from "../../wording/explain-verdict";
import { counted, weight } from "../../wording/format";

export interface Shift {
  company: string;
  name: string;
  rank: number | null;
  /** Null where the company is out of the index. */
  from: Decimal | null;
  to: Decimal | null;
  why: string;
}

export interface KnockOn {
  /** Companies whose membership or size segment differs. */
  moves: Shift[];
  /** The companies in either result whose weight moves most, and how many others there are. */
  weights: Shift[];
  unshown: number;
  turnover: { from: Decimal | null; to: Decimal | null };
  count: number;
}

interface Effect {
  before: string;
  after: string;
  details: { moves: Pick<Shift, "company" | "from" | "to">[] };
}

const NAMED_IN_LOG = 12;

interface Pair {
  before?: CompanyOutcome;
  after?: CompanyOutcome;
}

/** How two results of the same review differ. */
export function knockOn(from: ReviewResult, to: ReviewResult, shown = Infinity): KnockOn {
  const pairs = pairUp(from.companies, to.companies).filter(
    ({ before, after }) => before?.isMember || after?.isMember,
  );
  return {
    moves: pairs
      .filter(
        ({ before, after }) => !before?.isMember || !after?.isMember || before.segment !== after.segment,
      )
      .map(shift),
    weights: shown > 0 ? mostMoved(pairs, shown).map(shift) : [],
    unshown: Math.max(0, pairs.length - shown),
    turnover: { from: from.turnover, to: to.turnover },
    count: pairs.filter(({ after }) => after?.isMember).length,
  };
}

function pairUp(from: readonly CompanyOutcome[], to: readonly CompanyOutcome[]): Pair[] {
  // An override moves no rank, so the usual case needs no looking up.
  if (from.length === to.length && to.every(({ company }, position) => from[position]?.company === company))
    return to.map((after, position) => ({ before: from[position], after }));
  const earlier = new Map(from.map((company) => [company.company, company]));
  const later = new Set(to.map(({ company }) => company));
  return [
    ...to.map((after) => ({ before: earlier.get(after.company), after })),
    ...from.filter(({ company }) => !later.has(company)).map((before) => ({ before })),
  ];
}

function mostMoved(pairs: readonly Pair[], count: number): Pair[] {
  const sizes = Float64Array.from(pairs, ({ before, after }) =>
    Math.abs(Number(after?.weight ?? 0) - Number(before?.weight ?? 0)),
  );
  const least = sizes.toSorted()[sizes.length - count] ?? 0;
  return pairs
    .map((pair, position) => ({ pair, moved: sizes[position] as number }))
    .filter(({ moved }) => moved >= least)
    .sort((a, b) => b.moved - a.moved)
    .slice(0, count)
    .map(({ pair }) => pair);
}

function shift({ before, after }: Pair): Shift {
  const { company, name, rank } = (after ?? before) as CompanyOutcome;
  const held = (outcome?: CompanyOutcome): Decimal | null => (outcome?.isMember ? outcome.weight : null);
  return {
    company,
    name,
    rank,
    from: held(before),
    to: held(after),
    why: after ? explainVerdict(after) : "No longer in the securities file",
  };
}

/** For the log's before and after: where one company stands, and who moved with it. */
export function describeMove(company: string, from: ReviewResult, to: ReviewResult): Effect {
  const place = (result: ReviewResult): string => {
    const outcome = result.companies.find((candidate) => candidate.company === company);
    return outcome?.isMember ? `In the index at ${weight(outcome.weight)}` : "Out of the index";
  };
  return effectOf(knockOn(from, to, 0).moves, place(from), place(to), company);
}

/** The same for a decision that is not about one company's place. */
export function describeKnockOn(from: ReviewResult, to: ReviewResult): Effect {
  const size = ({ companies }: ReviewResult): string =>
    counted(companies.filter(({ isMember }) => isMember).length, "company", "companies");
  return effectOf(knockOn(from, to, 0).moves, size(from), size(to), null);
}

function effectOf(moves: readonly Shift[], before: string, after: string, subject: string | null): Effect {
  const others = moves.filter(({ company }) => company !== subject);
  const named = others
    .slice(0, NAMED_IN_LOG)
    .map(
      ({ name, from, to }) =>
        `${name} ${to === null ? "is out" : from === null ? "is in" : "changes segment"}`,
    );
  if (others.length > named.length) named.push(`and ${others.length - named.length} more move`);
  return {
    before,
    after: named.length > 0 ? `${after}; as a result ${named.join(", ")}` : after,
    details: { moves: moves.map(({ company, from, to }) => ({ company, from, to })) },
  };
}
