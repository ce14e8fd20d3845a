import { seriesSheet, valuationSheet, type LevelSource } from "../../exports/index-level-sheets";
import type { BuiltFile } from "../../exports/review-files";
import type { Sheet } from "../../exports/sheet";
import { writeCsv } from "../../exports/write-csv";
import { writeXlsx } from "../../exports/write-xlsx";
import type { Context } from "../../governance/command";
import { calendarDate, parseInput } from "../../governance/fields";
import { publishedInput } from "../../governance/levels/level-inputs";
import { Refusal } from "../../governance/refusal";
import { isSame } from "../../levels/compare-series";
import { valueAtClose } from "../../levels/valuation";
import { day } from "../../wording/format";
import { levelView, type LevelView, type Query } from "./level-view";

/** `file` is `levels` or `valuation`, with `.csv` or `.xlsx`. The query may give `part`, `version` and `date`. */
export async function levelFile(
  context: Context,
  indexId: string,
  file: string,
  query: Query,
): Promise<BuiltFile> {
  const [, stem, format] = /^(levels|valuation)\.(csv|xlsx)$/.exec(file) ?? [];
  if (!stem) throw new Refusal("not-found", "There is no such file.");
  const view = await levelView(context, indexId, { part: query.part, version: query.version });
  if (!view) throw new Refusal("not-found", "No levels of this index have been published.");
  const { own, part, parts, publication, superseded, months } = view;
  if (query.part && query.part !== part) throw new Refusal("not-found", "There is no such sub-index.");

  const subIndex = part === parts[0]?.[0] ? null : part;
  const source = { index: own.id, subIndex, version: publication.version, superseded };
  const date = stem === "valuation" ? parseInput(calendarDate, query.date || publication.through) : null;
  const sheet = date ? await valuation(context, view, source, date) : seriesSheet(source, months, part);
  const marks = [superseded && "SUPERSEDED", context.workspace.demo && "made-up"].filter(Boolean);
  return {
    name: [...marks, own.id, subIndex, date, `v${publication.version}`, file].filter(Boolean).join("-"),
    bytes: format === "csv" ? writeCsv(sheet) : await writeXlsx(sheet, [...marks, stem].join(" ")),
  };
}

async function valuation(
  { workspace }: Context,
  view: LevelView,
  source: LevelSource,
  date: string,
): Promise<Sheet> {
  const published = view.points.find((point) => point.date === date);
  if (!published) throw new Refusal("not-found", `${view.name} has no published level for ${day(date)}.`);
  const valued = valueAtClose(await publishedInput(workspace, view.publication), view.part, date);
  if (!valued || !isSame(published.value, valued.level))
    throw new Error(`The inputs of ${view.own.id} no longer give its published level of ${date}`);
  return valuationSheet(source, date, { ...valued, level: published.value });
}
