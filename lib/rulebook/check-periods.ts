import { RulebookError } from "./rulebook-error";
import type { ParsedRulebookFile } from "./parse-rulebook-file";

/** Ten years, by the end of a setting's name. A longer period could carry a date out of the years that are handled. */
const LONGEST = [
  { names: /(^days|Days?|DaysBefore)$/, most: 3660, unit: "days" },
  { names: /(^months|Months)$/, most: 120, unit: "months" },
];

export function checkPeriods({ settings, mistake }: ParsedRulebookFile): void {
  function visit(value: unknown, path: string[]): void {
    if (typeof value === "object" && value !== null)
      for (const [key, inner] of Object.entries(value)) visit(inner, [...path, key]);
    const limit = LONGEST.find(({ names }) => names.test(path.at(-1) ?? ""));
    if (limit && typeof value === "number" && value > limit.most)
      throw new RulebookError(
        mistake(path, `expected at most ${limit.most} ${limit.unit}, which is ten years`),
      );
  }
  visit(settings, []);
}
