import { countryName } from "../market/country";
import { counted, day, grouped, percent, signed } from "./format";

export const VARIANT_NAMES = { capital: "Price return", total: "Total return", net: "Net return" } as const;

export function basisName(basis: string): string {
  return basis === "local" ? "Local currency" : basis.replace("-", ", ");
}

/** A return, with its sign. */
export function change(fraction: number, places = 2): string {
  return signed(fraction, (size) => percent(size, places));
}

/** Twelve figures, which is enough to work a level out again. */
export function divisorText(divisor: number): string {
  return divisor.toLocaleString("en-GB", { minimumSignificantDigits: 12, maximumSignificantDigits: 12 });
}

export const FLAG_WORDS = {
  "level-move": [
    "Large move of the level",
    "The level moved by more than the index's tolerance. It stands: check the prices, the rates and the events.",
  ],
  "missing-price": [
    "Missing price",
    "Its market was open and no price is loaded, so the last one is carried.",
  ],
  "missing-rate": ["Missing rate", "No rate is loaded for the day, so the last one known is carried."],
  "action-inverted": [
    "Ratio upside down",
    "The price moved the opposite way to its corporate action. It is used: a ratio is shares after ÷ shares before.",
  ],
  "action-unseen": [
    "Action not in the price",
    "The price did not move with its corporate action. It is used: check whether the prices are already adjusted, or the action is there twice or on the wrong day.",
  ],
  "large-move": [
    "Large move",
    "The price moved by more than the index's tolerance. It is used: check for a mistake or a split.",
  ],
  "stale-entry": [
    "Joined at an old price",
    "It had no price at the close before it joined, so an earlier one is used.",
  ],
  "closed-price": [
    "Price on a holiday",
    "The calendar says that its market was shut, so the new price is not used.",
  ],
  "no-calendar": ["No calendar", "The market has no prices, and no calendar says whether it was open."],
  "past-calendar": ["Outside the calendar", "The market's calendar does not cover the day."],
  restart: ["Started again", "It was written down to nothing, and starts again from the base value."],
  "missing-forward": [
    "Missing forward",
    "No forward rate is loaded for the day of the hedge. The last premium is used or, with none, it is left unhedged.",
  ],
  "no-withholding": [
    "No tax rate",
    "The dividend has no withholding rate, so the net return takes all of it.",
  ],
} as const;

/** Such as "2 Mar 2026 to 6 Mar 2026 (5 days)". */
export function flagDays({ date, last, days }: { date: string; last: string; days: number }): string {
  return days === 1 ? day(date) : `${day(date)} to ${day(last)} (${counted(days, "day")})`;
}

const NOT_OF_LINES = ["missing-rate", "missing-forward", "restart"];

/** Such as "Japan, Thailand and 3 more". A line has its name beside its id, if `names` has it. */
export function flagSubjects(
  { kind, subjects, count }: { kind: string; subjects: readonly string[]; count: number },
  most = 6,
  names?: ReadonlyMap<string, string>,
): string {
  if (kind === "level-move") return change(Number(subjects[0]));
  const named = subjects.slice(0, most).map((subject) => {
    const name = NOT_OF_LINES.includes(kind) ? undefined : names?.get(subject);
    return kind.endsWith("calendar")
      ? countryName(subject)
      : name && name !== subject
        ? `${name} (${subject})`
        : subject;
  });
  return `${named.join(", ")}${count > named.length ? ` and ${grouped(count - named.length)} more` : ""}`;
}
