import { groupBy } from "../../market/group-by";
import { placeOf, regionOf, regionsOf } from "../../rulebook/geography";
import type { Region, Rulebook } from "../../rulebook/rulebook";
import { describeCompany, type Company } from "../group-companies";
import type { Verdict } from "../review-result";
import { causeAmong, excluded, heldLines, ineligible, type LinePlace, type Placement } from "./placement";

/** Each region's companies. Where regions go by listing, a company listed in two is in both, with its lines there. */
export function companiesByRegion(
  companies: readonly Company[],
  rulebook: Rulebook,
): Map<Region | undefined, Company[]> {
  const parts = companies.flatMap((company): [Region | undefined, Company][] => {
    const regionOfLine = ({ line }: Company["lines"][number]): Region | undefined =>
      regionOf(rulebook, placeOf(rulebook, line));
    const groups = groupBy(company.lines, regionOfLine);
    if (groups.size <= 1 || rulebook.place !== "listing")
      return [[company.main && regionOfLine(company.main), company]];
    return [...groups].map(([region, lines]) => [region, describeCompany(company.id, lines, [], rulebook)]);
  });
  const grouped = groupBy(parts, ([region]) => region);
  return new Map(
    regionsOf(rulebook).flatMap((region) => {
      const found = grouped.get(region);
      return found ? [[region, found.map(([, company]) => company)]] : [];
    }),
  );
}

/** The verdict on a line or company that its region's schedule leaves as it was. */
export function notDue(region: Region, clause: string): Verdict {
  return { kind: "not-due", clause, region: region.name };
}

/** For a company of a region that was not ranked, or that has no line that may be held. */
export function unplaced(
  company: Company,
  region: Region,
  scheduleClause: string,
  rulebook: Rulebook,
): Pick<Placement, "isMember" | "segment" | "verdict"> {
  const waits = causeAmong(company.lines) === undefined && company.lines.some(({ reviewed }) => !reviewed);
  return waits
    ? { isMember: false, segment: null, verdict: notDue(region, scheduleClause) }
    : excluded(company, rulebook);
}

/** Makes one placement of each company's places in several regions. Its own country's leads, if it is held there. */
export function joinListings(placements: readonly Placement[], companies: readonly Company[]): Placement[] {
  const whole = new Map(companies.map((company) => [company.id, company]));
  const parts = groupBy(placements, ({ company }) => company.id);
  const merit = ({ isMember, company: { wasMember, main } }: Placement): number =>
    4 * Number(isMember) + 2 * Number(wasMember) + Number(main?.line.country === main?.line.listedIn);

  return placements.flatMap((placement) => {
    const own = parts.get(placement.company.id) ?? [];
    const company = whole.get(placement.company.id) ?? placement.company;
    if (company === placement.company) return placement;
    if (own.reduce((lead, part) => (merit(part) > merit(lead) ? part : lead)) !== placement) return [];

    const lines = own.flatMap((part) =>
      part.company.lines.map((line): [string, LinePlace] => {
        const held = heldLines(part).some((other) => other === line);
        const cause = line.eligible ? undefined : causeAmong([line]);
        const evidence = part === placement ? [] : part.evidence;
        return [
          line.line.id,
          { held, segment: null, verdict: cause ? ineligible(cause) : part.verdict, evidence },
        ];
      }),
    );
    const { fullCap, main } = placement.company;
    return {
      ...placement,
      company: { ...company, fullCap, main, name: placement.company.name },
      lines: new Map(lines),
    };
  });
}
