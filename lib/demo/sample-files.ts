import type { SourceFile } from "../intake/read-table";
import { isInInputYears, type Month } from "../market/calendar-date";
import { isReviewMonth } from "../rulebook/review-calendar";
import type { RulebookLibrary } from "../rulebook/rulebook-library";
import type { InputName } from "../snapshot/inputs";
import { currentKoreaFiles, southboundFiles, type DemoFiles } from "./data/tech-files";
import { CURRENT, worldFiles, type LazyFiles } from "./data/world-files";

const TECH: Readonly<Record<string, () => DemoFiles>> = {
  "korea-tech-20": currentKoreaFiles,
  "southbound-tech-20": southboundFiles,
};
const TECH_INPUTS: readonly InputName[] = ["securities", "fx", "cappingPrices"];

/** What a visitor to the demo can download and then upload. */
export function sampleFiles(rulebooks: RulebookLibrary, indexId: string, month: Month): LazyFiles {
  const tech = TECH[indexId];
  if (!rulebooks.ids.includes(indexId)) return {};
  if (!tech)
    return isInInputYears(month) && isReviewMonth(rulebooks.load(indexId), month)
      ? worldFiles(rulebooks, indexId, month, CURRENT)
      : {};
  const inputs = indexId === "korea-tech-20" ? TECH_INPUTS : [...TECH_INPUTS, "members" as const];
  return Object.fromEntries(inputs.map((input) => [input, () => tech()[input] as SourceFile]));
}
