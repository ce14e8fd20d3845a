import { toDecimal, type Decimal, type Exact } from "../../../market/exact";
import { isLarger, SEGMENTS, type Segment } from "../../../market/member";
import type { Assumptions } from "../../../rulebook/assumptions";
import type { SizeSegments } from "../../../rulebook/rulebook";
import { fails, passIf, type Evidence } from "../../evidence";
import type { ValuedLine } from "../../group-companies";
import { investableCapOf } from "../../lines/prepared-line";
import { foldSection } from "../../screens/market-section";
import { ineligible, type LinePlace } from "../placement";
import { BANDS, type Band, type SizeTest } from "./company-band";
import type { RegionalLevels } from "./regional-levels";

export interface LineSetting extends RegionalLevels {
  rule: SizeSegments;
  assumptions: Assumptions;
  microEntry: Exact;
  microExit: Exact;
}

interface CompanySize extends Omit<Band, "evidence"> {
  position: Decimal;
  test: SizeTest;
}

/** An eligible line takes its company's band if it is liquid and large enough. Failing that it is tried for micro. */
export function lineSegment(line: ValuedLine, company: CompanySize, setting: LineSetting): LinePlace {
  const { rule, inclusion, exclusion } = setting;
  const from = line.standing?.segment ?? null;
  const clause = rule.clauses[from ? "stay" : "enter"];
  const investable = investableCapOf(line.value);
  const evidence: Evidence[] = [];
  const place = (segment: Segment | null, missed: Evidence | null): LinePlace => {
    const { position, limit } = company;
    const screenedOut = !segment && missed?.liquidity;
    const sized = {
      kind: "sized",
      clause,
      position,
      limit,
      segment,
      from,
      missed,
      investableCap: toDecimal(investable, 2),
    } as const;
    return { held: segment !== null, segment, evidence, verdict: screenedOut ? ineligible(missed) : sized };
  };
  const frozen = line.evidence.find(({ rule: name, outcome }) => name === "hfcaa" && outcome === "applied");
  if (frozen && from)
    return {
      held: true,
      segment: from,
      evidence,
      verdict: { kind: "frozen", clause: frozen.clause, segment: from },
    };

  const section = sectionLimit(line, company.band, rule);
  if (section.evidence) evidence.push(section.evidence);
  const band = BANDS.find(
    (open) => company.band && !isLarger(open, company.band) && section.open.includes(open),
  );
  let obstacle = line.evidence.find((tested) => tested.rule === "liquidity" && fails(tested)) ?? null;
  if (band && !obstacle) {
    const level =
      from && from !== "micro"
        ? levelTest("exclusion-level", rule.clauses.levels, investable, "at-least", exclusion)
        : levelTest("inclusion-level", rule.clauses.levels, investable, "above", inclusion);
    evidence.push(Object.assign({}, level, { assumption: "regionalLevels" } as const));
    if (!fails(level)) return place(band, band === company.band ? company.missed : section.evidence);
    obstacle = level;
  }
  if (!section.open.includes("micro")) return place(null, obstacle ?? section.evidence);

  const micro = microTests(line, investable, company.test, setting);
  evidence.push(...micro);
  const failure = micro.find(fails);
  if (!failure) return place("micro", band ? obstacle : null);
  // A company too large for micro was kept out by whatever barred its own band.
  return place(null, failure.rule === "micro-position" ? (obstacle ?? section.evidence ?? failure) : failure);
}

function microTests(line: ValuedLine, investable: Exact, test: SizeTest, setting: LineSetting): Evidence[] {
  const { rule, inclusion, assumptions } = setting;
  const stays = line.standing?.segment === "micro";
  const clause = rule.clauses[stays ? "stay" : "enter"];
  const size = stays
    ? levelTest("micro-size", clause, investable, "at-least", setting.microExit)
    : levelTest("micro-size", clause, investable, "above", setting.microEntry);
  const liquidity = line.microLiquidity ? [line.microLiquidity] : [];
  if (stays && assumptions.microExit === "size-only") return [size, ...liquidity];

  const underLevel = stays ? investable.lte(inclusion) : investable.lt(inclusion);
  const inside = underLevel ? test("beyond", rule.micro.beyond) : test("small", rule.small.enter);
  const position: Evidence = {
    ...inside,
    rule: "micro-position",
    clause,
    about: undefined,
    outcome: passIf(fails(inside)),
    test: inside.unit === "usd" ? "below" : "above",
    ...(stays && { assumption: "microExit" }),
  };
  return [position, size, ...liquidity];
}

function levelTest(
  rule: Evidence["rule"],
  clause: string,
  investable: Exact,
  test: "above" | "at-least",
  level: Exact,
): Evidence {
  const outcome = passIf(test === "above" ? investable.gt(level) : investable.gte(level));
  return {
    rule,
    clause,
    outcome,
    measured: toDecimal(investable, 2),
    test,
    threshold: toDecimal(level, 2),
    unit: "usd",
  };
}

function sectionLimit(
  { line }: ValuedLine,
  band: Segment | null,
  rule: SizeSegments,
): { open: readonly Segment[]; evidence: Evidence | null } {
  const limits = Object.entries(rule.sectionLimits?.[line.listedIn] ?? {});
  const [about, open] =
    limits.find(([section]) => foldSection(section) === foldSection(line.market ?? "")) ?? [];
  if (!open) return { open: SEGMENTS, evidence: null };
  const tested = {
    outcome: "applied",
    measured: band ?? "micro",
    test: "one-of",
    threshold: open.join(";"),
    unit: "text",
  } as const;
  return { open, evidence: { rule: "section-limit", clause: rule.clauses.sections, about, ...tested } };
}
