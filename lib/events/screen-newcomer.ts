import { assessLines } from "../engine/assess-lines";
import { fails } from "../engine/evidence";
import { prepareLines } from "../engine/lines/prepare-lines";
import { reviewContext } from "../engine/review-context";
import { causeAmong } from "../engine/selection/placement";
import { linesIn } from "../engine/sub-indices/cut-index";
import { columnName } from "../market/column-name";
import type { HeldLine } from "../market/composition";
import { exact, toDecimal } from "../market/exact";
import type { Line, SourceLine } from "../market/line";
import { placeOf, regionOf } from "../rulebook/geography";
import { upcomingReview } from "../rulebook/review-calendar";
import { findScreen } from "../rulebook/find-screen";
import type { EventCase } from "./event-case";
import type { Outsider } from "./outsiders";

/** These need a trading history, which an event does not bring. */
const ON_HISTORY = ["liquidity", "trading-days", "depositary-receipt"];

/**
 * Puts a line through the index's screens, and returns it as it would be held, or null with the reason. With
 * `asReviewed`, a screen that it failed at the last review, such as liquidity, still counts.
 */
export function screenNewcomer(
  c: EventCase,
  { line, held }: Outsider,
  clause: string,
  asReviewed = false,
): HeldLine | null {
  const rulebook = {
    ...c.rulebook,
    screens: c.rulebook.screens.filter(({ screen }) => !ON_HISTORY.includes(screen)),
  };
  const columns = Object.entries(line).flatMap(([field, value]) =>
    value === undefined ? [] : columnName(field),
  );
  const context = reviewContext({
    rulebook,
    review: upcomingReview(rulebook, c.effective),
    securities: { lines: [line], columns },
    rates: [{ currency: line.currency, perUsd: held.perUsd }],
    source: sourceOf(c, line),
    handover: c.review?.result.handover,
  });
  const dated = { ...context, dates: { ...context.dates, effective: c.effective } };
  const region = regionOf(rulebook, placeOf(rulebook, line))?.id;
  const inclusion = c.review?.result.regions?.find(({ id }) => id === region)?.levels?.inclusion;
  const assessed = assessLines(prepareLines(dated), {
    ...dated,
    trading: null,
    inclusionLevel: () => (inclusion === undefined ? undefined : exact(inclusion)),
  });

  const earlier = asReviewed
    ? c.review?.result.companies
        .flatMap(({ lines }) => lines)
        .find(({ id }) => id === line.id)
        ?.evidence.find((evidence) => fails(evidence) && ON_HISTORY.includes(evidence.rule))
    : undefined;
  const [{ value, evidence = [] } = {}] = assessed;
  const failure = causeAmong(assessed) ?? earlier;
  if (failure) c.because({ kind: "ineligible", clause: failure.clause, name: line.name, evidence: failure });
  if (failure || !value) return null;
  if (c.parent?.changeTo(line.id, "add")) c.follows = c.parent.rulebook.id;
  const needs = [
    ...new Set(evidence.flatMap((item) => (item.outcome === "not-tested" ? (item.needs ?? []) : []))),
  ];
  if (needs.length > 0) c.because({ kind: "not-tested", clause, name: line.name, needs });
  return { ...held, investability: toDecimal(value.investability) };
}

/** The underlying index as this same event leaves it. Where that does not hold the line, the line's own column speaks. */
function sourceOf({ parent, rulebook }: EventCase, { id, underlying }: Line): SourceLine[] | undefined {
  const index = findScreen(rulebook, "underlying-index")?.index;
  if (!parent || !index) return undefined;
  const held = parent.held.get(id);
  if (held && linesIn([held], { base: index }, parent.rulebook).length > 0)
    return [{ id, underlying: [index], investability: held.investability }];
  return underlying?.includes(index) ? undefined : [{ id }];
}
