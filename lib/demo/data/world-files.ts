import type { ReviewResult } from "../../engine/review-result";
import { runReview } from "../../engine/run-review";
import { sourceLines } from "../../engine/sub-indices/source-lines";
import type { SourceFile } from "../../intake/read-table";
import { addMonths, type Month } from "../../market/calendar-date";
import { reviewDates } from "../../rulebook/review-calendar";
import type { RulebookLibrary } from "../../rulebook/rulebook-library";
import type { InputName } from "../../snapshot/inputs";
import { engineData, readInputs, type Snapshot } from "../../snapshot/snapshot";
import { csv, type Row } from "./made-up-market";
import { madeUpWorld, type World } from "./made-up-world";
import { ASEAN, WORLD } from "./world-markets";

/** Each file is made only when it is asked for. */
export type LazyFiles = Partial<Record<InputName, () => SourceFile>>;

export const [EARLIER, CURRENT] = [1, 2];

/** Thailand falls through the CNBC country line, and Indonesia rises through it. */
const globe = (): World => madeUpWorld(49, "D", WORLD, { TH: 0.68, ID: 1.24 });
const asean = (): World => madeUpWorld(6, "A", ASEAN);

const launches = new Map<string, ReviewResult>();

/** The files for a review of any index of the GEIS, CNBC, Asia Top or ASEAN series. */
export function worldFiles(
  rulebooks: RulebookLibrary,
  indexId: string,
  month: Month,
  stage: number,
): LazyFiles {
  const rulebook = rulebooks.load(indexId);
  const world = rulebook.series === "ASEAN" ? asean : globe;
  const { cutOff } = reviewDates(rulebook, month);
  const stars =
    (at: number) =>
    (_: Row, place: number): Row => ({ nominated: String(place < 29 || place === 29 + 2 * (at % 2)) });
  const securities = (at: number): SourceFile =>
    world().securities(at, cutOff, rulebook.selection.method === "nominated" ? stars(at) : undefined);

  /** The index as a launch would have made it at some stage. */
  const launch = (id: string, at: number): ReviewResult => {
    const known = launches.get(`${id} ${at}`);
    if (known) return known;
    const rules = rulebooks.load(id);
    const { tables } = readInputs({ securities: securities(at), fx: world().rates() });
    const parent = rules.fedBy && rulebooks.load(rules.fedBy.index);
    const source = parent && sourceLines(launch(parent.id, at), parent);
    const result = runReview({ rulebook: rules, review: month, ...engineData(tables as Snapshot), source });
    launches.set(`${id} ${at}`, result);
    return result;
  };
  const tested = rulebook.screens.some(({ screen }) => screen === "liquidity");
  const yearly = rulebook.assumptions.liquidityWindow === "last-calendar-year";
  const from = `${yearly ? `${Number(month.slice(0, 4)) - 1}-01` : addMonths(cutOff.slice(0, 7), -12)}-01`;
  const large = (): Set<string> =>
    new Set(
      launch("geis", stage)
        .lines.filter(({ segment }) => segment !== "micro")
        .map(({ id }) => id),
    );

  return {
    securities: () => securities(stage),
    members: () =>
      csv(
        "made-up-members.csv",
        launch(indexId, stage - 1).lines.map(({ id, segment, investability }) => ({
          id,
          segment,
          investability,
        })),
      ),
    fx: () => world().rates(),
    ...(tested && { volumes: () => world().volumes(stage, from, cutOff, yearly ? large() : undefined) }),
    ...(rulebook.capping && { cappingPrices: () => world().laterPrices(stage) }),
  };
}
