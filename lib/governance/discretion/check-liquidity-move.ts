import type { Ruling } from "../../engine/review-input";
import { addDays } from "../../market/calendar-date";
import { countryName } from "../../market/country";
import { exact, parseTyped, toDecimal, ZERO } from "../../market/exact";
import { countriesOf } from "../../rulebook/geography";
import { findPower } from "../../rulebook/powers";
import { findScreen } from "../../rulebook/find-screen";
import { counted, day, together } from "../../wording/format";
import { Refusal } from "../refusal";
import type { Review } from "../reviews/load-review";
import { rulingsIn } from "../reviews/manifest";
import type { RulingRequest } from "./ruling-request";

function forbid(cause: string): never {
  throw new Refusal("invalid", cause);
}

export function checkLiquidityMove(
  { rulebook, result, manifest }: Review,
  request: RulingRequest & { power: "move-liquidity" },
  today: string,
): { ruling: Ruling; title: string } {
  const [power, screen] = [findPower(rulebook, "move-liquidity"), findScreen(rulebook, "liquidity")];
  if (!power || !screen)
    forbid(`The rules of ${rulebook.name} give no power to move the liquidity thresholds.`);
  const { clause, direction, scope, atMost, statementDays } = power;
  const countries = request.countries?.length ? [...new Set(request.countries)].sort() : undefined;
  if (request.line !== undefined) forbid(`Rule ${clause} may never be used for one security.`);
  if (countries && scope === "region")
    forbid(`Rule ${clause} applies to the whole region, never to one country.`);
  const stranger = countries?.find((country) => !countriesOf(rulebook).includes(country));
  if (stranger) forbid(`${stranger} is not a country of this index.`);
  // Two moves together could pass the limit on one.
  const overlaps = rulingsIn(manifest.decisions).some(
    ({ ruling }) =>
      ruling.power === "move-liquidity" &&
      (!countries || (ruling.countries?.some((country) => countries.includes(country)) ?? true)),
  );
  if (overlaps) forbid("These thresholds have already been moved at this review. Withdraw that first.");

  const points = parseTyped(request.points);
  if (points === null || points === "0") forbid("Give the move in percentage points, such as -0.005.");
  const shift = exact(points).div(100n);
  if (direction === "lower" && shift.gt(ZERO))
    forbid(`Rule ${clause} can only lower the thresholds, so the move must be negative.`);
  if (atMost && shift.abs().gt(exact(atMost)))
    forbid(
      `Rule ${clause} allows a move of at most ${toDecimal(exact(atMost).mul(100n))} percentage points.`,
    );
  const levels = (countries ?? countriesOf(rulebook)).map((country) => screen.byCountry?.[country] ?? screen);
  if ([...levels, ...(countries ? [] : [screen])].some(({ stay }) => exact(stay).add(shift).lte(ZERO)))
    forbid("That would take a threshold to zero or below.");

  let statement;
  if (statementDays !== undefined) {
    const { statementOn: on, statement: reference } = request;
    if (!on || !reference)
      forbid(
        `Rule ${clause} needs a public statement ${counted(statementDays, "day")} ahead. Give its date and where it was published.`,
      );
    if (on > today) forbid("The statement must already have been made.");
    // The review is held between its cut-off and its last close.
    const [, held = today] = [result.dates.cutOff, today, result.dates.lastClose].sort();
    const latest = addDays(held, -statementDays);
    if (on > latest)
      forbid(
        `Rule ${clause} needs the statement ${counted(statementDays, "day")} before the review, so by ${day(latest)}.`,
      );
    statement = { on, reference };
  }
  const where = countries ? ` in ${together(countries.map(countryName))}` : "";
  return {
    ruling: { power: "move-liquidity", clause, shift: toDecimal(shift), countries, statement },
    title: `${shift.gt(ZERO) ? "Raised" : "Lowered"} the liquidity thresholds${where} by ${points.replace("-", "")} percentage points`,
  };
}
