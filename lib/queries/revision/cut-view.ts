import type { Cut } from "../../engine/sub-indices/cut-index";
import { spellCut } from "../../engine/sub-indices/parse-cut";
import { Refusal } from "../../governance/refusal";
import type { Review } from "../../governance/reviews/load-review";
import { countryName } from "../../market/country";
import { ICB_LEVELS, icbAt, icbName, type IcbLevel } from "../../market/icb";
import { placeOf, regionsOf } from "../../rulebook/geography";
import { MARKET_STATUSES } from "../../market/market-status";
import { cutName, STATUS_NAMES } from "../../wording/name-cut";
import { longTable, type LongTable } from "./long-tables";
import { perRevision } from "./per-revision";
import { withCut, type ConstituentRow } from "./sub-index-view";

type Options = [value: string, label: string][];
export type CutChoices = Record<
  Extract<keyof Cut, "base" | "region" | "status" | "country" | "icb">,
  Options
>;

export type CutView =
  { name: string; terms: Record<string, string>; table: LongTable<ConstituentRow> } | { problem: string };

export function cutView(review: Review, written: Record<string, string>): CutView {
  try {
    return withCut(written, review.rulebook, (cut) => {
      const terms = spellCut(cut);
      return { name: cutName(cut, review.rulebook), terms, table: longTable(review, "constituents", terms) };
    });
  } catch (error) {
    if (error instanceof Refusal) return { problem: error.message };
    throw error;
  }
}

/** What an index can be cut by, as far as it has constituents there. */
export const cutChoices = perRevision(({ result, rulebook }): CutChoices => {
  const countries = new Set(result.lines.map((line) => placeOf(rulebook, line)));
  const subsectors = [...new Set(result.lines.map(({ icb }) => icb))];
  const codes = (Object.keys(ICB_LEVELS) as IcbLevel[]).flatMap((level) =>
    subsectors.flatMap((icb) => icbAt(icb, level) ?? []),
  );
  return {
    base: rulebook.subIndices?.named?.map(({ id, name }) => [id, name]) ?? [],
    region: regionsOf(rulebook)
      .filter(({ countries: own }) => own.length > 1 || rulebook.place !== "listing")
      .map(({ id, name }) => [id, name]),
    status: rulebook.subIndices?.by?.includes("status")
      ? MARKET_STATUSES.map((status) => [status, STATUS_NAMES[status] ?? status])
      : [],
    country: [...countries]
      .map((code): Options[number] => [code, countryName(code)])
      .sort(([, a], [, b]) => a.localeCompare(b, "en")),
    icb: [...new Set(codes)]
      .sort()
      .map((code) => [code, `${"\u2003".repeat(code.length / 2 - 1)}${code} ${icbName(code)}`]),
  };
});
