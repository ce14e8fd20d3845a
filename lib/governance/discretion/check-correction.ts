import { givenFigure, inputHolding, type Correction } from "../../engine/corrections";
import type { LineOutcome } from "../../engine/review-result";
import { correctionTitle, FIELD_NAMES } from "../../wording/explain-ruling";
import { Refusal } from "../refusal";
import type { Revision } from "../reviews/revision";
import { loadSnapshot } from "../reviews/load-snapshot";
import { correctionsIn, type CorrectionDecision } from "../reviews/manifest";
import type { Workspace } from "../workspace";
import { readField } from "./read-field";
import type { RulingRequest } from "./ruling-request";

/** The rule that reads each figure of the securities file, by the end of its name. */
const READ_BY = {
  price: "market-data",
  shares: "market-data",
  freeFloat: "investability",
  icb: "subsector",
  trbc: "trbc-activity",
};

export async function checkCorrection(
  workspace: Workspace,
  { manifest, rulebook, result }: Revision,
  line: LineOutcome,
  { replace, ...request }: RulingRequest & { power: "correct-data" },
): Promise<{ ruling: Correction; title: string; replaces?: CorrectionDecision }> {
  const { field } = request;
  const { securities, cappingPrices } = manifest.inputs;
  const snapshot = await loadSnapshot(workspace, { securities, cappingPrices });
  if (!snapshot.securities.rows.some(({ id }) => id === line.id))
    throw new Refusal("conflict", "The securities file does not list this line.");
  if (field === "cappingPrice" && !rulebook.capping)
    throw new Refusal("invalid", `${rulebook.name} is not capped, so it has no capping prices.`);
  const table = snapshot[inputHolding(field)];
  if (!table)
    throw new Refusal("conflict", "No capping prices have been loaded, so there is none to correct.");
  const replaces = correctionsIn(manifest.decisions).find(
    ({ ruling }) => ruling.line === line.id && ruling.field === field,
  );
  if (replaces && !replace)
    throw new Refusal(
      "conflict",
      `Its ${FIELD_NAMES[field]} has already been corrected. Withdraw that first.`,
    );
  if (
    field === "freeFloat" &&
    line.evidence.some(
      ({ rule, assumption }) => rule === "restricted-holding" || assumption === "sourceInvestability",
    )
  )
    throw new Refusal(
      "conflict",
      "This line's float comes from its holders or from the underlying index, so it must be corrected there.",
    );

  const value = readField(field, request.value);
  const original = givenFigure(table.rows, request, result.dates.capping);
  if (value === original)
    throw new Refusal(
      "invalid",
      `That is the value that the file has.${replaces ? " To go back to it, withdraw the correction." : ""}`,
    );
  if (value === replaces?.ruling.value)
    throw new Refusal("invalid", "It has been corrected to that value already.");
  const clause =
    (field === "cappingPrice"
      ? rulebook.capping?.clauses.prices
      : line.evidence.find(({ rule }) => rule.endsWith(READ_BY[field]))?.clause) ?? rulebook.cites.weights;
  const ruling = { ...request, clause, value, original };
  return { ruling, title: correctionTitle(ruling, line.name, Boolean(rulebook.capping)), replaces };
}
