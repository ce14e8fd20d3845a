import type { CompanyOutcome, Constituent, LineOutcome } from "../../engine/review-result";
import { countryName } from "../../market/country";
import { icbAt, icbName } from "../../market/icb";
import { placeOf } from "../../rulebook/geography";
import { perRevision } from "./per-revision";

export interface Exposure {
  name: string;
  before: number;
  after: number;
  lines: number;
}

/** Country and sector weights before and after, heaviest first. An index within few industries is shown by sector. */
export const exposures = perRevision(
  ({ result, rulebook }): Record<"countries" | "sectors", Exposure[]> & { level: "industry" | "sector" } => {
    const after = new Map(result.lines.map((line) => [line.id, line]));
    const held = result.companies.flatMap((company) =>
      company.lines
        .filter(({ isMember, previousWeight }) => isMember || Number(previousWeight) > 0)
        // A company's lines can differ in their codes, and the constituent file gives each its own.
        .map((line) => ({ line, about: after.get(line.id) ?? company })),
    );
    const by = (nameOf: (about: Constituent | CompanyOutcome, line: LineOutcome) => string): Exposure[] => {
      const totals = new Map<string, Exposure>();
      for (const { about, line } of held) {
        const name = nameOf(about, line);
        const total = totals.get(name) ?? { before: 0, after: 0, lines: 0 };
        totals.set(name, {
          name,
          before: total.before + Number(line.previousWeight),
          after: total.after + Number(after.get(line.id)?.weight ?? 0),
          lines: total.lines + Number(line.isMember),
        });
      }
      return [...totals.values()].sort((a, b) => b.after - a.after || b.before - a.before);
    };
    const level =
      new Set(held.map(({ about }) => icbAt(about.icb, "industry"))).size > 4 ? "industry" : "sector";
    return {
      level,
      countries: by(({ country }, { listedIn }) =>
        countryName(placeOf(rulebook, { country: country ?? "ZZ", listedIn })),
      ),
      sectors: by(({ icb }) => {
        const code = icbAt(icb, level);
        return code === null ? "Unclassified" : icbName(code);
      }),
    };
  },
);
