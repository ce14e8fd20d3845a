import { rankedColumn } from "../../analysis/reprice";
import type { Supposition } from "../../analysis/scenario";
import type { Correctable, ReviewInput } from "../../engine/review-input";
import { Refusal } from "../../governance/refusal";
import { knockOn, type KnockOn } from "../../governance/reviews/knock-on";
import type { Review } from "../../governance/reviews/load-review";
import { departuresIn } from "../../governance/reviews/manifest";
import { runOtherwise } from "../../governance/reviews/run-otherwise";
import { effectOnLines, underToday } from "../../governance/reviews/upgrade-review";
import type { Workspace } from "../../governance/workspace";
import { countryName } from "../../market/country";
import { majorCurrency } from "../../market/currency";
import { exact, ONE, toDecimal } from "../../market/exact";
import { placeOf } from "../../rulebook/geography";
import { upgradeSince } from "../../versions/upgrade-since";
import { explainFinding } from "../../wording/explain-finding";
import type { Upgrade } from "../../wording/explain-upgrade";
import { grouped } from "../../wording/format";
import { columnTitle } from "../../wording/input-names";
import { lineFigures, type LineFigures } from "../revision/line-figures";
import { overrideTarget, type OverrideTarget } from "../revision/override-target";
import { totalsOf, type Totals } from "../revision/review-totals";
import { inputOf } from "./review-input";
import { describeRule } from "./suppositions";
import { withIds } from "./named-subjects";

export interface Supposed {
  text: string;
  /** The figures that would have to be corrected to make it true, from those that the review runs on. */
  correction: { of: LineFigures; supposed: Partial<Record<Correctable, string>> } | null;
}

export interface WhatIf {
  supposed: Supposed[];
  effect: KnockOn;
  totals: Totals;
  /** With nothing supposed. They are the official ones, unless `upgrade` is set. */
  before: Totals;
  /** Set if today's version gives another result than the official one. Its effect is no part of `effect`. */
  upgrade: (Upgrade & { effect: string }) | null;
  /** The companies whose membership differs, as the official result has them. */
  targets: OverrideTarget[];
  /** Why such a result could not be approved. */
  obstacles: string[];
}

const WEIGHTS_SHOWN = 100;
const TARGETS_SHOWN = 10;

/** Runs the review again, decisions included, on what is supposed. Stores nothing. */
export async function whatIf(
  workspace: Workspace,
  review: Review,
  typed: readonly Supposition[],
): Promise<WhatIf> {
  const input = await inputOf(workspace, review);
  const suppositions = withIds(typed, input.securities.lines);
  const supposed: Supposed[] = [];
  for (const supposition of suppositions)
    supposed.push(await describe(input, supposition, (id) => lineFigures(workspace, review, [id])));
  const result = await runOtherwise(workspace, review, departuresIn(review.manifest.decisions), suppositions);
  const before = await underToday(workspace, review);
  const upgrade = upgradeSince(review.manifest);
  const upgraded = upgrade && effectOnLines(review.result, before);
  const effect = knockOn(before, result, WEIGHTS_SHOWN);
  const moved = new Set(
    effect.moves
      .filter(({ from, to }) => from === null || to === null)
      .slice(0, TARGETS_SHOWN)
      .map(({ company }) => company),
  );
  return {
    supposed,
    effect,
    totals: totalsOf(result),
    before: totalsOf(before),
    upgrade: upgraded ? { ...upgrade, effect: upgraded } : null,
    targets: review.result.companies
      .filter(({ company }) => moved.has(company))
      .map((outcome) => overrideTarget(outcome, review.manifest.decisions)),
    obstacles: result.findings
      .filter(
        ({ severity, kind }) =>
          severity === "blocking" || ["too-few-to-cap", "method-unfinished", "limit-unmet"].includes(kind),
      )
      .slice(0, 5)
      .map(explainFinding),
  };
}

async function describe(
  { rulebook, securities, rates = [] }: ReviewInput,
  supposition: Supposition,
  figuresOf: (id: string) => Promise<LineFigures[]>,
): Promise<Supposed> {
  const { kind, subject, value } = supposition;
  const by = `${value.startsWith("-") ? "falls" : "rises"} by ${value.replace("-", "")}%`;
  const absent = (what: string): never => {
    throw new Refusal("invalid", `This review has no ${what} “${subject}”.`);
  };
  if (kind === "rule") return { text: describeRule(rulebook, supposition), correction: null };
  if (kind === "rate")
    return rates.some(({ currency }) => (majorCurrency(currency) ?? currency) === subject) &&
      subject !== "USD"
      ? { text: `${subject} ${by} against the dollar`, correction: null }
      : absent("exchange rate for");
  if (kind === "country")
    return securities.lines.some((line) => placeOf(rulebook, line) === subject)
      ? { text: `Every price in ${countryName(subject)} ${by}`, correction: null }
      : absent("company of");

  const lines = securities.lines.filter(
    ({ id, company }) => id === subject || (kind !== "float" && company === subject),
  );
  const { id, name } = lines.find((line) => line.id === subject) ?? lines[0] ?? absent("line");
  if (kind === "figure")
    return {
      text: `The ${columnTitle(rankedColumn(rulebook) ?? absent("ranking column for"))} of ${name} ${by}`,
      correction: null,
    };
  const [of] = lines.length === 1 ? await figuresOf(id) : [];
  if (kind === "float")
    return {
      text: `${name} has a free float of ${value}%`,
      correction: of ? { of, supposed: { freeFloat: toDecimal(exact(value).div(100n)) } } : null,
    };
  const moved = (price: string | null | undefined): string | undefined =>
    price ? toDecimal(exact(price).mul(ONE.add(exact(value).div(100n)))) : undefined;
  const from = of?.figures.price;
  const price = moved(from?.value);
  if (!of || !from?.value || !price) return { text: `${name} ${by}`, correction: null };
  const corrected = from.value === from.given ? "" : " as corrected";
  return {
    text: `${name} ${by}, from ${of.currency} ${grouped(from.value)}${corrected} to ${grouped(price)}`,
    correction: { of, supposed: { price, cappingPrice: moved(of.figures.cappingPrice?.value) } },
  };
}

/** What can be supposed about a review, besides its lines and its rules. */
export function choicesFor({
  result,
  rulebook,
}: Review): Record<"countries" | "currencies", string[]> & { rankedBy?: string } {
  // A country that fails its screen has nobody ranked, and yet its prices are what could bring it back.
  const tried = new Set(result.countries?.flatMap(({ trial }) => trial));
  const ranked = result.companies.filter(
    ({ rank, isMember, company }) => rank !== null || isMember || tried.has(company),
  );
  const countries = ranked.map(({ country, lines }) =>
    placeOf(rulebook, { country: country ?? "", listedIn: lines[0]?.listedIn }),
  );
  const currencies = ranked.flatMap(({ lines }) =>
    lines.flatMap(({ currency }) => (currency ? (majorCurrency(currency) ?? currency) : [])),
  );
  return {
    rankedBy: rankedColumn(rulebook),
    countries: [...new Set(countries)].sort(),
    currencies: [...new Set(currencies)].filter((code) => code !== "USD").sort(),
  };
}
