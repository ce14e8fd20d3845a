import { countCompanies } from "../../events/index-state";
import type { EarlierLevels, Opening } from "../../history/opening";
import { describeProblem } from "../../intake/problem";
import { VARIANTS } from "../../levels/series";
import type { HeldLine } from "../../market/composition";
import { maintenanceOf } from "../../rulebook/maintenance-of";
import { counted, day, grouped, percent, together } from "../../wording/format";
import { VARIANT_NAMES } from "../../wording/levels";
import type { Setting } from "./opening-lines";

const NAMED = 5;
const WARNINGS = 10;
/** Between two levels that should follow each other, and between two figures for one thing. */
const [LEVEL_JUMP, PRICE_GAP, SHARES_GAP] = [0.15, 1e-6, 0.1];

const gap = (a: string | number, b: string | number): number => Math.abs(Number(a) / Number(b) - 1);

/** What looks wrong with an opening, or had to be assumed. None of it changes a figure. */
export function doubtsOf(
  { indexId, date, lines, levels, reserve, rates }: Opening,
  {
    rulebook,
    closes,
    market,
    problems,
    columns,
    earlier,
  }: Setting & { columns: string[]; earlier: EarlierLevels },
): string[] {
  const about = (test: (line: HeldLine) => unknown, doubt: string): string | false => {
    const names = lines.filter(test).map(({ name }) => name);
    const more = names.length > NAMED ? [`${grouped(names.length - NAMED)} more`] : [];
    return names.length > 0 && `${doubt}: ${together([...names.slice(0, NAMED), ...more])}.`;
  };
  const { selection, capping } = rulebook;
  const fixed = selection.method === "rank-buffer" ? selection : undefined;
  const companies = countCompanies(lines);
  const last = earlier[indexId]?.at(-1);
  const oldRates = rates.filter((rate) => rate.date !== date).map(({ currency }) => currency);
  return [
    ...problems.list().slice(0, WARNINGS).map(describeProblem),
    !columns.includes("investability") &&
      `The file has no investability, so ${columns.includes("free_float") ? "each line's free float is used" : "every line counts in full"}.`,
    capping &&
      !columns.includes("capping_factor") &&
      "The index is capped, but the file has no capping factors, so each is 1.",
    fixed &&
      fixed.count !== companies &&
      `It has ${counted(companies, "company", "companies")}, and its rules hold ${fixed.count}.`,
    fixed?.reserve &&
      reserve.length === 0 &&
      "It has no reserve list, so a vacancy stays open until its first review.",
    maintenanceOf(rulebook).fastEntry.method === "levels" &&
      "Its levels for fast entry are set at a review, so no new issue can join before its first.",
    about(({ priceDate }) => priceDate !== date, `Valued at a price from before ${day(date)}`),
    about(({ id, price }) => {
      const close = closes.price(id);
      return close?.date === date && gap(price, close.value) > PRICE_GAP;
    }, "Valued at the file's price, which is not the close that is loaded for the day"),
    about(
      ({ id, shares }) => {
        const known = market.security(id)?.line.shares;
        return known && gap(shares, known) > SHARES_GAP;
      },
      `Held with shares that are more than ${percent(SHARES_GAP, 0)} from those on record`,
    ),
    about(
      ({ id }) => market.security(id)?.ended,
      "Held although an event on record has taken it off the market",
    ),
    oldRates.length > 0 &&
      `No rate is loaded for the day for ${together(oldRates)}, so the last one is used.`,
    ...VARIANTS.map((variant) => {
      const [before, given = NaN] = [last?.[variant], levels[indexId]?.[variant]];
      return (
        before &&
        gap(given, before) > LEVEL_JUMP &&
        `${VARIANT_NAMES[variant]}: the last imported level is ${grouped(before)}, and the opening level is ${grouped(given)}.`
      );
    }),
  ].filter((doubt) => typeof doubt === "string");
}
