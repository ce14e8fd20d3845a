import type { Derivable } from "../../compute/derivations";
import type { TaskTools } from "../../compute/task";
import { seriesSheet, withHomeLevel, type LevelSource } from "../../exports/index-level-sheets";
import type { BuiltFile } from "../../exports/review-files";
import type { Sheet } from "../../exports/sheet";
import { writeXlsx } from "../../exports/write-xlsx";
import type { Context } from "../../governance/command";
import { derive } from "../../governance/derive";
import { calendarDate, parseInput } from "../../governance/fields";
import { isLongHistory, sourcesFrom, sourcesOf } from "../../governance/levels/level-sources";
import type { Sources } from "../../governance/levels/sources";
import { readSeries, type LevelPublication } from "../../governance/levels/publications";
import type { Imported } from "../../governance/openings/imported-levels";
import { Refusal } from "../../governance/refusal";
import type { Workspace } from "../../governance/workspace";
import { isSame } from "../../levels/compare-series";
import { pointsOf, type Point } from "../../levels/series";
import type { CalendarDate } from "../../market/calendar-date";
import { homeOf } from "../../rulebook/home-currency";
import { arithmeticOf } from "../../versions/arithmetic-of";
import { day } from "../../wording/format";
import { levelView, type Query } from "./level-view";

/** `file` is `levels` or `valuation`, with `.csv` or `.xlsx`. The query may give `part`, `version` and `date`. */
export async function levelFile(
  context: Context,
  indexId: string,
  file: string,
  query: Query,
): Promise<BuiltFile> {
  const [, stem, format] = /^(levels|valuation)\.(csv|xlsx)$/.exec(file) ?? [];
  if (!stem) throw new Refusal("not-found", "There is no such file.");
  const view = await levelView(context, indexId, {
    part: query.part,
    version: query.version,
    currency: "USD",
  });
  if (!view) throw new Refusal("not-found", "No levels of this index have been published.");
  const { own, part, parts, publication, superseded, points, imported, family, months } = view;
  if (query.part && query.part !== part) throw new Refusal("not-found", "There is no such sub-index.");

  const subIndex = part === parts[0]?.[0] ? null : part;
  const source = { index: own.id, subIndex, version: publication.version, superseded };
  const date = stem === "valuation" ? parseInput(calendarDate, query.date || publication.through) : null;
  const close = points.find((point) => point.date === date);
  if (date && !close) throw new Refusal("not-found", `${view.name} has no published level for ${day(date)}.`);
  const home = homeOf(family);
  const homeClose = pointsOf(home === "USD" ? [] : months, part, `capital ${home}`).find(
    (point) => point.date === date,
  );
  const { workspace } = context;
  const marks = [superseded && "SUPERSEDED", workspace.demo && "made-up"].filter(Boolean);
  return {
    name: [...marks, own.id, subIndex, date, `v${publication.version}`, file].filter(Boolean).join("-"),
    bytes: await derive(workspace, writeLevelFile, {
      sources: date
        ? await sourcesFrom(workspace, await valuedIn(workspace, publication, part, date), date)
        : await sourcesOf(workspace, publication),
      seriesHash: publication.seriesHash,
      source,
      part,
      close,
      imported: date ? null : imported,
      home: homeClose && { currency: home, level: homeClose.value },
      days: points.length + (imported?.earlier.length ?? 0),
      tab: format === "csv" ? null : [...marks, stem].join(" "),
    }),
  };
}

/** Days that are published after an upgrade extend a version, and its earlier days keep the valuations that they had. */
async function valuedIn(
  workspace: Workspace,
  latest: LevelPublication,
  part: string,
  date: CalendarDate,
): Promise<LevelPublication> {
  const lastOfEach = await workspace.db.levelPublication.findMany({
    where: {
      indexId: latest.indexId,
      version: latest.version,
      engine: { not: latest.engine },
      through: { gte: date },
    },
    orderBy: [{ engine: "asc" }, { number: "desc" }],
    distinct: ["engine"],
  });
  for (const earlier of lastOfEach) {
    const months = [...(await readSeries(workspace, earlier)).values()];
    if (pointsOf(months, part, "capital USD").some((point) => point.date === date)) return earlier;
  }
  return latest;
}

interface LevelFile {
  sources: Sources;
  seriesHash: string;
  source: LevelSource;
  part: string;
  /** The published level of which it is the valuation. Without one, it is the whole series. */
  close?: Point;
  imported: Imported | null;
  /** That level in the home currency, unless that is the US dollar. */
  home?: { currency: string; level: number };
  days: number;
  /** Null for CSV. */
  tab: string | null;
}

export const writeLevelFile: Derivable<LevelFile, Uint8Array> = {
  name: "write-level-file",
  lane: "papers",
  isLong: (file) => (file.close ? isLongHistory(file) : file.days > 300),
  async run(file, tools) {
    const sheet = await sheetOf(file, tools);
    tools.report("Writing the file");
    return file.tab === null
      ? Buffer.from(arithmeticOf(file.sources.engine).csvText(sheet))
      : writeXlsx(sheet, file.tab);
  },
};

async function sheetOf(file: LevelFile, tools: TaskTools): Promise<Sheet> {
  const { sources, seriesHash, source, part, close, imported, home } = file;
  if (!close)
    return seriesSheet(source, [...(await readSeries(tools, { seriesHash })).values()], part, imported);
  const { readLevelInput, valueAtClose, valuationSheet } = arithmeticOf(sources.engine);
  const valued = valueAtClose(await readLevelInput(tools, sources), part, close.date);
  if (!valued || !isSame(close.value, valued.level))
    throw new Error(`The inputs of ${source.index} no longer give its published level of ${close.date}`);
  const sheet = valuationSheet(source, close.date, { ...valued, level: close.value });
  return home ? withHomeLevel(sheet, home.currency, home.level) : sheet;
}
