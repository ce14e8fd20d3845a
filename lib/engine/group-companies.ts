import { compareIds } from "../market/compare-ids";
import { sum, type Exact } from "../market/exact";
import { SEGMENTS, type Member, type Segment } from "../market/member";
import type { AssessedLine, Valuation } from "./assess-lines";

export type ValuedLine = AssessedLine & { value: Valuation };

export interface Company {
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
  fullCap: Exact;
  investableCap: Exact;
  wasMember: boolean;
  previousSegment: Segment | null;
}

/** Joins lines into companies, in id order. */
export function groupCompanies(lines: readonly AssessedLine[], members: readonly Member[]): Company[] {
  const groups = new Map<string, Pick<Company, "lines" | "absent">>();
  const group = (id: string): Pick<Company, "lines" | "absent"> => {
    const found = groups.get(id) ?? { lines: [], absent: [] };
    groups.set(id, found);
    return found;
  };
  for (const assessed of lines) group(assessed.line.company).lines.push(assessed);

  const listed = new Set(lines.map(({ line }) => line.id));
  for (const member of members.toSorted((a, b) => compareIds(a.id, b.id))) {
    if (!listed.has(member.id)) group(member.company ?? member.id).absent.push(member);
  }
  return [...groups]
    .sort(([a], [b]) => compareIds(a, b))
    .map(([id, found]) => describeCompany(id, found.lines, found.absent));
}

export function isValued(line: AssessedLine): line is ValuedLine {
  return line.value !== null;
}

function describeCompany(id: string, lines: AssessedLine[], absent: Member[]): Company {
  const valued = lines.filter(isValued);
  const universe = valued.filter((line) => line.inUniverse);
  const eligible = valued.filter((line) => line.eligible);
  const heldBefore = valued.filter((line) => line.member);
  // An ineligible company has no eligible lines, but an override can still bring it in.
  const holdable = [eligible, heldBefore, universe].find((set) => set.length > 0) ?? valued;
  const counted = universe.length > 0 ? universe : valued;

  const candidates = holdable.length > 0 ? holdable : lines;
  const main =
    candidates.find(({ line }) => line.id === id) ??
    candidates.find(({ line }) => line.securityType === "ordinary") ??
    candidates[0];
  const members = [...lines.flatMap(({ member }) => member ?? []), ...absent];
  return {
    id,
    name: main?.line.name ?? absent[0]?.name ?? id,
    main,
    lines,
    absent,
    holdable,
    inUniverse: universe.length > 0,
    eligible: eligible.length > 0,
    fullCap: sum(counted.map(({ value }) => value.fullCap)),
    investableCap: sum(counted.map(({ value }) => value.fullCap.mul(value.investability))),
    wasMember: members.length > 0,
    previousSegment: SEGMENTS.find((segment) => members.some((member) => member.segment === segment)) ?? null,
  };
}
