import type { ReviewInput } from "../engine/review-input";
import { majorCurrency } from "../market/currency";
import { exact, ONE, toDecimal, type Decimal, type Exact } from "../market/exact";
import { valueAt, withValues } from "../rulebook/assumed-values";
import { measureOf, stagesOf } from "../rulebook/columns";
import { placeOf } from "../rulebook/geography";
import type { Rulebook } from "../rulebook/rulebook";
import { refigure, reprice } from "./reprice";

export const SUPPOSITIONS = ["price", "figure", "country", "float", "rate", "rule"] as const;

/**
 * One thing supposed. `subject` is a line or a company, a country, a currency, or a setting's path. `value` is a
 * move in per cent, but for a float, which is its new percentage, and a rule, which is written as in a rulebook.
 * A `figure` is that of the column by which the index ranks.
 */
export interface Supposition {
  kind: (typeof SUPPOSITIONS)[number];
  subject: string;
  value: Decimal;
}

/** The settings that can be tried, for whichever of them a rulebook has. */
const SETTINGS: Readonly<Record<string, string>> = {
  "selection.count": "Number of companies",
  "selection.enterAt": "Entry rank",
  "selection.exitAt": "Exit rank",
  "selection.countryScreen.enterAbove": "Country weight to enter",
  "selection.countryScreen.stayAt": "Country weight to stay",
  "selection.enter": "Coverage to enter",
  "selection.stay": "Coverage to stay",
  "selection.large.enter": "Position to enter large",
  "selection.large.stay": "Position to stay large",
  "selection.mid.enter": "Position to enter mid",
  "selection.mid.stay": "Position to stay mid",
  "selection.minimumWeight": "Least share of the region's All-World",
  "screens.minimum-free-float.above": "Least free float",
  "screens.voting-rights.above": "Least public votes",
  "screens.liquidity.enter": "Liquidity to enter",
  "screens.liquidity.stay": "Liquidity to stay",
  "capping.company": "Company cap",
  "capping.trigger": "Trigger of the company cap",
  "capping.concentration.above": "Weight above which a company is heavy",
  "capping.concentration.total": "Limit on the heavy companies",
  "capping.largest.total": "Limit on the largest companies",
};

export interface Setting {
  path: string;
  title: string;
  /** A rank is a number, and a fraction is decimal text. */
  value: string | number;
}

export function settingsOf(rulebook: Rulebook): Setting[] {
  const { selection, capping, where = [] } = rulebook;
  const stages = stagesOf(selection);
  const own: [string, string][] = [
    ...stages
      .slice(0, -1)
      .map((_, place): [string, string] => [
        `selection.earlier.${place}.count`,
        `Companies at stage ${place + 1}`,
      ]),
    ...Object.keys(stages.at(-1)?.perGroup ?? {}).map((column): [string, string] => [
      `selection.perGroup.${column}`,
      `Companies for each ${column}`,
    ]),
    ...Object.keys(capping?.groups ?? {}).map((column): [string, string] => [
      `capping.groups.${column}`,
      `Ceiling for each ${column}`,
    ]),
    ...where.flatMap(({ column }, place) =>
      measureOf(rulebook, column) !== "fraction"
        ? []
        : (["above", "atLeast", "below", "atMost"] as const).map((test): [string, string] => [
            `where.${place}.${test}`,
            `${test === "above" || test === "atLeast" ? "Least" : "Greatest"} ${column}`,
          ]),
    ),
  ];
  return [...Object.entries(SETTINGS), ...own].flatMap(([path, title]) => {
    const value = valueAt(rulebook, path);
    return value === null ? [] : { path, title, value };
  });
}

/** Throws a `RulebookError` if the values make no sense together. */
export function supposedRules(rulebook: Rulebook, suppositions: readonly Supposition[]): Rulebook {
  const values = suppositions
    .filter(({ kind }) => kind === "rule")
    .map(
      ({ subject, value }) =>
        [subject, typeof valueAt(rulebook, subject) === "number" ? value : `${value}%`] as const,
    );
  return values.length > 0 ? withValues(rulebook, values) : rulebook;
}

const grown = (percent: Decimal): Exact => ONE.add(exact(percent).div(100n));

/** The review's input as it would be. Moves of one price multiply. */
export function suppose(given: ReviewInput, suppositions: readonly Supposition[]): ReviewInput {
  const of = (kind: Supposition["kind"]): Supposition[] =>
    suppositions.filter((supposition) => supposition.kind === kind);
  const [prices, countries] = [of("price"), of("country")];
  const input = reprice({ ...given, rulebook: supposedRules(given.rulebook, suppositions) }, (line) => {
    const moves = [
      ...prices.filter(({ subject }) => subject === line.id || subject === line.company),
      ...countries.filter(({ subject }) => subject === placeOf(given.rulebook, line)),
    ];
    return moves.length > 0 ? moves.reduce((factor, { value }) => factor.mul(grown(value)), ONE) : undefined;
  });
  const rates = of("rate").reduce(
    // A currency that gains buys more dollars, so fewer of it make one.
    (earlier, { subject, value }) =>
      earlier?.map((rate) =>
        (majorCurrency(rate.currency) ?? rate.currency) === subject && rate.perUsd
          ? { ...rate, perUsd: toDecimal(exact(rate.perUsd).div(grown(value))) }
          : rate,
      ),
    input.rates,
  );
  const refigured = of("figure").reduce(
    (earlier, { subject, value }) =>
      refigure(earlier, ({ id, company }) =>
        subject === id || subject === company ? grown(value) : undefined,
      ),
    input,
  );
  return of("float").reduce(refloat, { ...refigured, rates });
}

/** The float takes the place of whatever else gave the line one: its holders, a correction, or the underlying index. */
function refloat(input: ReviewInput, { subject: id, value }: Supposition): ReviewInput {
  const freeFloat = toDecimal(exact(value).div(100n));
  const { securities, source, holders, rulings, events } = input;
  const isOther = (row: { id: string }): boolean => row.id !== id;
  return {
    ...input,
    securities: {
      ...securities,
      lines: securities.lines.map((line) => (isOther(line) ? line : { ...line, freeFloat })),
    },
    source: source?.map((line) => (isOther(line) ? line : { ...line, investability: undefined })),
    holders: holders?.filter(isOther),
    rulings: rulings?.filter(
      (ruling) => !(ruling.power === "correct-data" && ruling.field === "freeFloat" && ruling.line === id),
    ),
    events: events && { ...events, figures: events.figures.filter(isOther) },
  };
}
