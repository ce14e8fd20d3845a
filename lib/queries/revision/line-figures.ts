import { givenFigure, inputHolding } from "../../engine/corrections";
import { CORRECTABLE, type Correctable } from "../../engine/review-input";
import type { Revision } from "../../governance/reviews/revision";
import { loadSnapshot } from "../../governance/reviews/load-snapshot";
import { correctionsIn } from "../../governance/reviews/manifest";
import type { Workspace } from "../../governance/workspace";

export interface Figure {
  /** What the review runs on. */
  value: string | null;
  /** What its file has, which differs if it has been corrected. */
  given: string | null;
}

/** The figures of a line that can be corrected. It has a capping price only once those have been loaded. */
export interface LineFigures {
  line: string;
  name: string;
  company: string;
  currency: string;
  figures: Partial<Record<Correctable, Figure>>;
}

/** For those of some lines that the securities file lists. */
export async function lineFigures(
  workspace: Workspace,
  { manifest, result }: Revision,
  ids: readonly string[],
): Promise<LineFigures[]> {
  const { securities, cappingPrices } = manifest.inputs;
  const snapshot = await loadSnapshot(workspace, {
    securities,
    cappingPrices: result.capping ? cappingPrices : undefined,
  });
  const corrections = correctionsIn(manifest.decisions).map(({ ruling }) => ruling);
  return snapshot.securities.rows
    .filter(({ id }) => ids.includes(id))
    .map((row) => {
      const { id: line, name, company, currency } = row;
      const figures = CORRECTABLE.flatMap((field): [Correctable, Figure][] => {
        const rows = inputHolding(field) === "securities" ? [row] : snapshot.cappingPrices?.rows;
        if (!rows) return [];
        const given = givenFigure(rows, { line, field }, result.dates.capping);
        const corrected = corrections.find((ruling) => ruling.line === line && ruling.field === field);
        return [[field, { value: corrected?.value ?? given, given }]];
      });
      return { line, name, company, currency, figures: Object.fromEntries(figures) };
    });
}
