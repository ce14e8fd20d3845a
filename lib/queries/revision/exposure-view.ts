import type { CompanyOutcome, LineOutcome } from "../../engine/review-result";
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
    const weights = new Map(result.lines.map(({ id, weight }) => [id, Number(weight)]));
    const held = result.companies.flatMap((company) =>
      company.lines
        .filter(({ isMember, previousWeight }) => isMember || Number(previousWeight) > 0)
        .map((line) => ({ company, line })),
    );
    const by = (nameOf: (company: CompanyOutcome, line: LineOutcome) => string): Exposure[] => {
      const totals = new Map<string, Exposure>();
      for (const { company, line } of held) {
        const name = nameOf(company, line);
        const { before = 0, after = 0, lines = 0 } = totals.get(name) ?? {};
        totals.set(name, {
          name,
          before: before + Number(line.previousWeight),
          after: after + (weights.get(line.id) ?? 0),
          lines: lines + Number(line.isMember),
        });
      }
      return [...totals.values()].sort((a, b) => b.after - a.after || b.before - a.before);
    };
    const level =
      new Set(held.map(({ company }) => icbAt(company.icb, "industry"))).size > 4 ? "industry" : "sector";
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
