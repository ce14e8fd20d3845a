import { parseCountry } from "../../market/country";
import { parseFraction } from "../../market/exact";
import { namedParts } from "../../rulebook/companions";
import { regionsOf } from "../../rulebook/geography";
import type { Rulebook } from "../../rulebook/rulebook";
import { RulebookError } from "../../rulebook/rulebook-error";
import { MARKET_STATUSES } from "../../market/market-status";
import type { Cut } from "./cut-index";

export const CUT_KEYS = [
  "base",
  "region",
  "status",
  "country",
  "icb",
  "exCountry",
  "exIcb",
  "cap",
] as const satisfies (keyof Cut)[];

/** Reads a cut from an address or the command line, where a list is values joined by commas. */
export function parseCut(written: Readonly<Record<string, string | undefined>>, rulebook: Rulebook): Cut {
  const oneOf =
    (choices: readonly string[]): ((value: string) => string | null) =>
    (value) =>
      choices.includes(value) ? value : null;
  const icb = (value: string): string | null => (/^(\d\d){1,4}$/.test(value) ? value : null);
  const list = (
    key: keyof Cut,
    read: (value: string) => string | null,
    expected: string,
  ): string[] | undefined => {
    const values = written[key]
      ?.split(",")
      .map((value) => value.trim())
      .filter(Boolean);
    if (!values?.length) return undefined;
    return values.map((value) => {
      const understood = read(value);
      if (understood === null) throw new RulebookError(`${key}=${value}: expected ${expected}`);
      return understood;
    });
  };
  const choice = (key: keyof Cut, choices: readonly string[]): string[] | undefined =>
    list(
      key,
      oneOf(choices),
      choices.length > 0 ? `one of ${choices.join(", ")}` : `nothing, because ${rulebook.name} has none`,
    );

  const bases = choice(
    "base",
    namedParts(rulebook).map(({ id }) => id),
  );
  const caps = list(
    "cap",
    (value) => (parseFraction(value) === "0" ? null : parseFraction(value)),
    "a fraction or a percentage, such as 10%",
  );
  if (bases?.[1] ?? caps?.[1]) throw new RulebookError("give only one base and one cap");
  return {
    base: bases?.[0],
    region: choice(
      "region",
      regionsOf(rulebook).map(({ id }) => id),
    ),
    status: choice("status", rulebook.classification ? MARKET_STATUSES : []),
    country: list("country", parseCountry, "an ISO country code"),
    icb: list("icb", icb, "an ICB code of 2, 4, 6 or 8 digits"),
    exCountry: list("exCountry", parseCountry, "an ISO country code"),
    exIcb: list("exIcb", icb, "an ICB code of 2, 4, 6 or 8 digits"),
    cap: caps?.[0],
  };
}

export function spellCut(cut: Cut): Record<string, string> {
  return Object.fromEntries(CUT_KEYS.flatMap((key) => (cut[key]?.length ? [[key, String(cut[key])]] : [])));
}
