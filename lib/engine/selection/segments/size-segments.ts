import { exact, toDecimal, type Decimal, type Exact } from "../../../market/exact";
import { largestSegment } from "../../../market/member";
import type { Region, SizeSegments } from "../../../rulebook/rulebook";
import { findScreen } from "../../../rulebook/find-screen";
import { passIf } from "../../evidence";
import type { Company } from "../../group-companies";
import type { EntryLevels } from "../../handover";
import type { ReviewContext } from "../../review-context";
import type { Finding, RegionOutcome } from "../../review-result";
import { dueIn } from "../../schedule";
import { companiesByRegion, notDue, unplaced } from "../by-region";
import { causeAmong, ineligible, type LinePlace, type Placement, type Selected } from "../placement";
import { companyBand, type Band, type SizeTest } from "./company-band";
import { lineSegment, type LineSetting } from "./line-segment";
import { rankRegion, type RegionRanking } from "./rank-region";
import type { RegionalLevels } from "./regional-levels";

/** The name under which the adjustments file gives the move of the global micro index. */
const MICRO = "micro";

/** Gives every line of every region a size segment, or none. */
export function selectBySegments(
  companies: readonly Company[],
  rule: SizeSegments,
  context: ReviewContext,
  levels: ReadonlyMap<string, RegionalLevels>,
): Selected {
  const { rulebook, assumptions, input } = context;
  const factors = new Map(input.adjustments?.map(({ index, factor }) => [index, exact(factor)]));
  const micro = factors.get(MICRO) ?? exact(1);
  const parts = companiesByRegion(companies, rulebook);
  const selected: Required<Omit<Selected, "countries">> = {
    placements: [],
    regions: [],
    findings: unknownAdjustments(rule, context),
    notTested: [],
  };

  for (const region of rule.regions) {
    const [own, regional] = [parts.get(region), levels.get(region.id)];
    if (!own || !regional) continue;
    const due = dueIn(region, context);
    const setting = {
      ...regional,
      rule,
      assumptions,
      microEntry: exact(rule.micro.enterAbove).mul(micro),
      microExit: exact(rule.micro.stayAt).mul(micro),
    };
    const ranking = rankRegion(own, rule, assumptions);

    // Between full reviews the last levels are moved with the index. Without both, the day's ranking stands in.
    const factor = factors.get(region.id);
    const earlier =
      due === "full" ? undefined : input.handover?.levels?.find((carried) => carried.region === region.id);
    const moved = earlier && factor && scale(earlier, factor);
    if (earlier && !factor && selected.notTested.length === 0)
      selected.notTested.push({ clause: rule.clauses.ranking, needs: "adjustments" });

    const placed = ranking.ranked.map((ranked) =>
      placeCompany(ranked, region, due === "full", moved, setting, context),
    );
    const outside = own.filter(({ inUniverse }) => !inUniverse);
    selected.placements = selected.placements.concat(
      placed,
      outside.map((company) => ({
        company,
        rank: null,
        evidence: [],
        region: region.id,
        ...unplaced(company, region, rule.clauses.schedule, rulebook),
      })),
    );
    const published = due === "full" ? scale(ranking.entry, factor ?? exact(1)) : (moved ?? ranking.entry);
    selected.regions.push({
      id: region.id,
      name: region.name,
      due,
      fullCap: toDecimal(ranking.fullCap, 2),
      levels: describeLevels(
        ranking,
        moved,
        published,
        (due === "full" || moved) && factor ? toDecimal(factor) : null,
        setting,
        context,
      ),
    });
  }
  return selected;
}

function placeCompany(
  { company, rank, evidence, position }: RegionRanking["ranked"][number],
  region: Region,
  full: boolean,
  moved: EntryLevels | undefined,
  setting: LineSetting,
  { rulebook, input }: ReviewContext,
): Placement {
  const { rule } = setting;
  const base = { company, rank, region: region.id, position: position.figure };
  if (!company.eligible)
    return { ...base, evidence, ...unplaced(company, region, rule.clauses.newIssues, rulebook) };

  const test: SizeTest = (line, limit) => {
    if (!moved) return position.test(limit, rule.clauses.ranking, line);
    const outcome = passIf(company.fullCap.gte(exact(moved[line])));
    return {
      rule: "size-level",
      clause: rule.clauses.ranking,
      about: line,
      outcome,
      measured: toDecimal(company.fullCap, 2),
      test: "at-least",
      threshold: moved[line],
      unit: "usd",
    };
  };
  const { previousSegment: previous } = company;
  const retested = input.events?.retested?.some(({ id }) => company.lines.some(({ line }) => line.id === id));
  const keepsBand =
    !full &&
    !retested &&
    previous !== null &&
    (previous !== "micro" || company.holdable.every(({ reviewed }) => !reviewed));
  const band: Band = keepsBand
    ? {
        band: previous === "micro" ? null : previous,
        limit: rule[previous === "micro" ? "small" : previous].stay,
        missed: null,
        evidence: [],
      }
    : companyBand(company, test, setting.allWorldCap, rule);

  const waits = notDue(region, rule.clauses.newIssues);
  const lines = company.lines.map((line): [string, LinePlace] => {
    const held = company.holdable.find((other) => other === line);
    if (held?.reviewed)
      return [
        line.line.id,
        lineSegment(
          held,
          { band: band.band, limit: band.limit, missed: band.missed, position: position.figure, test },
          setting,
        ),
      ];
    const cause = held ? undefined : causeAmong([line]);
    const ruled = line.evidence.find(({ rule: name }) => name === "held-back");
    return [
      line.line.id,
      {
        held: held !== undefined,
        segment: held?.standing?.segment ?? null,
        evidence: [],
        verdict: cause ? ineligible(cause) : ruled ? { kind: "held-back", clause: ruled.clause } : waits,
      },
    ];
  });
  const segment = largestSegment(lines.map(([, place]) => place.segment));
  const places = new Map(lines);
  const candidates = [...company.lines.filter(({ standing }) => standing), ...company.holdable].flatMap(
    ({ line }) => places.get(line.id) ?? [],
  );
  const lead = candidates.find((place) => place.segment === segment) as LinePlace;
  return {
    company,
    rank,
    region: region.id,
    position: position.figure,
    isMember: lead.held,
    segment,
    verdict: lead.verdict,
    evidence: [...evidence, ...band.evidence],
    lines: places,
  };
}

function describeLevels(
  ranking: RegionRanking,
  moved: EntryLevels | undefined,
  published: EntryLevels,
  factor: Decimal | null,
  { rule, inclusion, exclusion, allWorldCap, microEntry, microExit }: LineSetting,
  { rulebook }: ReviewContext,
): NonNullable<RegionOutcome["levels"]> {
  const usd = (figure: Exact): Decimal => toDecimal(figure, 2);
  const times = findScreen(rulebook, "minimum-free-float")?.unlessTimesInclusion;
  return {
    indexUniverse: usd(ranking.indexUniverse),
    allWorldCap: usd(allWorldCap),
    inclusion: usd(inclusion),
    exclusion: usd(exclusion),
    microEntry: usd(microEntry),
    microExit: usd(microExit),
    entry: moved ?? ranking.entry,
    fastEntry: {
      factor,
      largeLevel: published.large,
      midLevel: published.mid,
      fullCap: usd(exact(published.mid).mul(exact(rule.fastEntry.fullCap))),
      investableCap: usd(exact(published.mid).mul(exact(rule.fastEntry.investableCap))),
      lowFloat: times === undefined ? null : usd(inclusion.mul(exact(times))),
    },
  };
}

function scale({ large, mid, beyond, small }: EntryLevels, factor: Exact): EntryLevels {
  const by = (level: Decimal): Decimal => toDecimal(exact(level).mul(factor), 2);
  return { large: by(large), mid: by(mid), beyond: by(beyond), small: by(small) };
}

function unknownAdjustments({ regions, clauses }: SizeSegments, { input }: ReviewContext): Finding[] {
  const known = [...regions.map(({ id }) => id), MICRO];
  return (input.adjustments ?? [])
    .filter(({ index }) => !known.includes(index))
    .map(({ index }) => ({
      kind: "unknown-adjustment",
      severity: "blocking",
      clause: clauses.ranking,
      index,
      known,
    }));
}
