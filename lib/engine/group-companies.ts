import { compareIds } from "../market/compare-ids";
import { exact, sum, type Exact } from "../market/exact";
import { groupBy } from "../market/group-by";
import type { SecurityType } from "../market/line";
import { largestSegment, type Member, type Segment } from "../market/member";
import type { Rulebook } from "../rulebook/rulebook";
import type { AssessedLine } from "./lines/assessed-line";
import { leadOf, type Described } from "./column-value";
import { investableCapOf, type Valuation } from "./lines/prepared-line";

export type ValuedLine = AssessedLine & { value: Valuation };

export interface Company extends Described {
  id: string;
  name: string;
  /** The line that stands for the company. Absent if the securities file lists none of its lines. */
  main: AssessedLine | undefined;
  lines: AssessedLine[];
  /** Earlier members that the securities file no longer lists. */
  absent: Member[];
  /** The lines that the index would hold if the company were in it. */
  holdable: ValuedLine[];
  inUniverse: boolean;
  eligible: boolean;
  wasMember: boolean;
  /** Whether the buffers treat it as a member. Unlike `wasMember`, it follows a line that has changed its id. */
  incumbent: boolean;
  previousSegment: Segment | null;
}

const EQUITY: readonly SecurityType[] = ["ordinary", "preferred", "china_a"];

/** Joins lines into companies, in id order. */
export function groupCompanies(
  lines: readonly AssessedLine[],
  members: readonly Member[],
  rulebook: Rulebook,
): Company[] {
  const listed = new Set(lines.map(({ line }) => line.id));
  const present = groupBy(lines, ({ line }) => line.company);
  const absent = groupBy(
    members.filter(({ id }) => !listed.has(id)).sort((a, b) => compareIds(a.id, b.id)),
    ({ id, company }) => company ?? id,
  );
  return [...new Set([...present.keys(), ...absent.keys()])]
    .sort(compareIds)
    .map((id) => describeCompany(id, present.get(id) ?? [], absent.get(id) ?? [], rulebook));
}

export function isValued(line: AssessedLine): line is ValuedLine {
  return line.value !== null;
}

export function describeCompany(
  id: string,
  lines: AssessedLine[],
  absent: Member[],
  rulebook: Rulebook,
): Company {
  const valued = lines.filter(isValued);
  const universe = valued.filter((line) => line.inUniverse);
  const eligible = valued.filter((line) => line.eligible);
  const heldBefore = valued.filter((line) => line.member);
  // An ineligible company has no eligible lines, but an override can still bring it in.
  const holdable = [eligible, heldBefore, universe].find((set) => set.length > 0) ?? valued;
  const counted = universe.length > 0 ? countedLines(valued, rulebook) : valued;
  // Listings in several countries are the same shares over again.
  const listings = rulebook.valuation?.duplicateListings
    ? new Set(counted.map(({ line }) => line.listedIn)).size
    : 1;
  const total = (figure: (value: Valuation) => Exact): Exact =>
    sum(counted.map(({ value }) => figure(value))).div(exact(listings || 1));

  const candidates = holdable.length > 0 ? holdable : lines;
  const main =
    candidates.find(({ line }) => line.id === id) ??
    candidates.find(({ line }) => line.securityType === "ordinary") ??
    candidates[0];
  const standings = [...lines.flatMap(({ standing }) => standing ?? []), ...absent];
  return {
    id,
    name: main?.line.name ?? absent[0]?.name ?? id,
    main,
    lead: leadOf(lines),
    lines,
    absent,
    holdable,
    inUniverse: universe.length > 0,
    eligible: eligible.length > 0,
    fullCap: total(({ fullCap }) => fullCap),
    investableCap: total(investableCapOf),
    wasMember: absent.length > 0 || lines.some(({ member }) => member),
    incumbent: standings.length > 0,
    previousSegment: largestSegment(standings.map(({ segment }) => segment)),
  };
}

/** The lines that make up a full cap. A receipt adds nothing to the shares that it stands for. */
function countedLines(valued: readonly ValuedLine[], { valuation }: Rulebook): ValuedLine[] {
  const counted = valued.filter(
    ({ inUniverse, line }) =>
      inUniverse || (valuation?.everyListedLine && EQUITY.includes(line.securityType)),
  );
  const shares = counted.filter(({ line }) => line.securityType !== "dr");
  return shares.length > 0 ? shares : counted;
}
