import type { Correction } from "../engine/corrections";
import type { ReviewResult } from "../engine/review-result";
import type { Correctable, Ruling } from "../engine/review-input";
import type { Power, PowerName } from "../rulebook/powers";
import { counted, day, grouped, hundredths, threshold } from "./format";

export const POWER_TITLES: Readonly<Record<PowerName | Ruling["power"], string>> = {
  "move-liquidity": "Move the liquidity thresholds",
  "exclude-line": "Exclude for an unreliable price",
  "include-significant": "Include a significant company",
  "share-exception": "Make an exception for a share change",
  "hold-back": "Hold back the change",
  "zero-listing": "Set the market cap to zero",
  determination: "Make a determination",
  exception: "Grant an exception",
  "new-id": "Treat as the same member",
  "correct-data": "Correct the data",
  "country-status": "Correct a country's status",
};

export const FIELD_NAMES: Readonly<Record<Correctable, string>> = {
  price: "price",
  cappingPrice: "capping price",
  shares: "share count",
  freeFloat: "free float",
  icb: "ICB code",
  trbc: "TRBC code",
};

export function fieldValue(field: Correctable, value: string | null): string {
  if (value === null) return "blank";
  return field === "freeFloat"
    ? threshold(value)
    : field === "icb" || field === "trbc"
      ? value
      : grouped(value);
}

/** A capped index has two prices for a line, so there a correction says which it is of. */
export function correctionTitle(
  { field, original, value }: Correction,
  name: string,
  capped: boolean,
): string {
  const when = capped && field === "price" ? " at the cut-off" : "";
  return `Corrected the ${FIELD_NAMES[field]} of ${name}${when} from ${fieldValue(field, original)} to ${fieldValue(field, value)}`;
}

/** For a corrected cut-off price in a capped index, whose file carries another price. */
export function correctionReach(ruling: Ruling, { dates, capping, lines }: ReviewResult): string | null {
  if (ruling.power !== "correct-data" || ruling.field !== "price" || !capping || !dates.capping) return null;
  const held = lines.find(({ id }) => id === ruling.line);
  if (!held) return null;
  return capping.indicative
    ? `This price decides its rank. The final file will carry the capping price of ${day(dates.capping)}.`
    : `This price decides its rank. The constituent file carries ${held.currency} ${grouped(held.price)}, from the capping prices.`;
}

/** What a power allows, and what it does not. */
export function powerLimits(power: Power): string {
  switch (power.power) {
    case "move-liquidity": {
      const size = power.atMost ? `by at most ${hundredths(power.atMost)} percentage points` : "";
      const scope =
        power.scope === "region"
          ? "for the whole region, never one country or security"
          : "for whole countries, never one security";
      const statement = power.statementDays
        ? `, with a public statement ${counted(power.statementDays, "day")} ahead`
        : "";
      return `${[power.direction === "lower" ? "Down only" : "Up or down", size].filter(Boolean).join(" ")}, ${scope}${statement}.`;
    }
    case "exclude-line":
      return "For one line whose price cannot be trusted. It is then not ranked.";
    case "include-significant":
      return "By an override, for a company that is outside the underlying index.";
    case "share-exception":
      return "Only for a member's share count. The chair must approve the review, and it must be announced before release.";
    case "hold-back":
      return `Only after the announcement, for a line put under surveillance since. An addition is ${power.postponeClause ? "dropped or postponed" : "dropped"}; a member stays as it was.`;
    case "zero-listing":
      return "For a secondary listing that keeps failing the screens, and is large enough to distort its country's ranking.";
    case "determination":
      return "Where the rules are silent. It makes a notice to the market, and a follow-up to consider changing them.";
    case "exception":
      return "By an override. It is marked as setting no precedent.";
  }
}

/** What a ruling rests on, beyond its written reason. */
export function rulingGrounds(ruling: Ruling): string | null {
  if ("source" in ruling) return `Source: ${ruling.source}`;
  return ruling.power === "move-liquidity" && ruling.statement
    ? `Public statement of ${day(ruling.statement.on)}: ${ruling.statement.reference}`
    : null;
}
