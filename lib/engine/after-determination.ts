import { groupBy } from "../market/group-by";
import { largestSegment, type Member } from "../market/member";
import type { AssessedLine } from "./lines/assessed-line";
import { describeCompany, isValued, type Company } from "./group-companies";
import { screenAgain, type Screened } from "./screen-review";
import { heldLines, ineligible, type LinePlace, type Placement } from "./selection/placement";
import type { LaterChange } from "./since-cut-off";
import { eventEvidence } from "./apply-events";

/** The lines that a review's factors are worked out on, or those that it ends with. */
export type Basket = "capping" | "final";

export interface AsEventsLeftIt {
  /** Each with the membership that it has now. */
  lines: readonly AssessedLine[];
  absent: readonly Member[];
  place: (placements: Placement[], basket: Basket) => Placement[];
}

/** Once a review is determined its selection stands, and what events have done since is laid over it. */
export function afterDetermination(screened: Screened): AsEventsLeftIt {
  const { input, rulebook } = screened.context;
  const absent = screened.companies.flatMap((company) => company.absent);
  if (!input.events?.afterwards) return { lines: screened.lines, absent, place: (placements) => placements };

  const { changes, held, dropped } = input.events.afterwards;
  const members = new Map<string, Member | undefined>([
    ...dropped.map((id) => [id, undefined] as const),
    ...held.map((member) => [member.id, member] as const),
  ]);
  const newer = newerLines(screened, changes);
  const lines = [...screened.lines, ...newer].map((line) =>
    members.has(line.line.id) ? { ...line, member: members.get(line.line.id) } : line,
  );
  const touched = new Set([...members.keys(), ...changes.map(({ id }) => id)]);
  const linesOf = groupBy(lines, ({ line }) => line.company);
  const stillHeld = (member: Member): boolean => !members.has(member.id);

  function change(placement: Placement, counted: readonly LaterChange[]): Placement {
    const own = linesOf.get(placement.company.id) ?? [];
    const ids = [...own.map(({ line }) => line.id), ...placement.company.absent.map(({ id }) => id)];
    if (!ids.some((id) => touched.has(id))) return placement;

    const selected = new Set(heldLines(placement).map(({ line }) => line.id));
    const places = new Map(
      own.map(({ line: { id } }): [string, LinePlace] => {
        const { segment, verdict } = placement;
        const place = placement.lines?.get(id) ?? { held: selected.has(id), segment, verdict, evidence: [] };
        const last = counted.findLast((candidate) => candidate.id === id);
        return [id, last && Boolean(last.joins) !== place.held ? placeBy(last) : place];
      }),
    );
    const holdable = own.filter(isValued).filter(({ line }) => places.get(line.id)?.held);
    const isMember = holdable.length > 0;
    const lead = [...places.values()].find(
      (place) => place.held === isMember && place.verdict !== placement.verdict,
    );
    const gone = placement.company.absent.filter(stillHeld);
    const company: Company = {
      ...placement.company,
      lines: own,
      absent: gone,
      holdable: isMember ? holdable : placement.company.holdable,
      wasMember: gone.length > 0 || own.some(({ member }) => member),
    };
    return {
      ...placement,
      company,
      isMember,
      segment: largestSegment([...places.values()].map((place) => (place.held ? place.segment : null))),
      verdict: isMember === placement.isMember ? placement.verdict : (lead?.verdict ?? placement.verdict),
      lines: places,
    };
  }

  const known = new Set(screened.companies.map(({ id }) => id));
  const newcomers = [...groupBy(newer, ({ line }) => line.company)]
    .filter(([id]) => !known.has(id))
    .map(([id, own]): Placement => {
      const [cause] = own.flatMap(({ evidence }) => evidence.filter(({ rule }) => rule === "event"));
      const verdict = { kind: "joined", clause: cause?.clause ?? rulebook.cites.universe } as const;
      const company = describeCompany(id, own, [], rulebook);
      return { company, rank: null, isMember: false, segment: null, verdict, evidence: [] };
    });
  return {
    lines,
    absent: absent.filter(stillHeld),
    place(placements, basket) {
      const counted = changes.filter(({ only = basket }) => only === basket);
      return [...placements, ...newcomers]
        .map((placement) => change(placement, counted))
        .filter(({ company, isMember }) => known.has(company.id) || isMember || company.wasMember);
    },
  };
}

function placeBy(change: LaterChange): LinePlace {
  const evidence = eventEvidence(change, change.joins ? "applied" : "fail");
  return {
    held: change.joins !== undefined,
    segment: change.joins?.segment ?? null,
    verdict: change.joins ? { kind: "joined", clause: change.clause } : ineligible(evidence),
    evidence: [evidence],
  };
}

/** Those that the review's data does not list. They are valued, and take no part in any ranking. */
function newerLines(screened: Screened, changes: readonly LaterChange[]): AssessedLine[] {
  const { input } = screened.context;
  const listed = new Set(input.securities.lines.map(({ id }) => id));
  const joined = new Map(
    changes.flatMap(({ id, joins, clause, about }) =>
      joins && !listed.has(id) ? [[id, { line: joins.line, clause, about }] as const] : [],
    ),
  );
  if (!input.events || joined.size === 0) return [];
  return screenAgain(screened, {
    ...input,
    securities: { ...input.securities, lines: [...joined.values()].map(({ line }) => line) },
    events: { ...input.events, joined: [...joined.values()] },
  });
}
