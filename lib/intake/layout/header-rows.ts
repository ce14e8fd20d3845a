import { isFilled, type GridRow } from "../formats/grid";
import type { HeaderScore } from "../formats/split-records";
import { isDateLike } from "../values/dates";
import { parseFigure } from "../values/numbers";
import { rescales, unitsOf } from "../values/units";
import { parseHeader, tidyHeader } from "./headers";

export interface Section {
  titles: GridRow[];
  header: GridRow;
  rows: GridRow[];
}

/** What a row of units has under a column that has none. */
const HINT =
  /^(|[-–—]+|[([].*[)\]]|(units?|text|string|code|date|iso.*|number|ratio|fraction|ccy|currency|[ymd]{2,4}([-/. ]?[ymd]{2,4}){2}|[单單単]位|단위):?)$/i;

const cellAt = (row: GridRow | undefined, column: number): string =>
  tidyHeader(row?.cells[column]?.slice(0, 200) ?? "");
const isValue = (cell: string): boolean => parseFigure(cell) !== null || isDateLike(cell);
const bare = (cell: string): string => cell.replace(/^[([](.*)[)\]]$/, "$1");

/** Makes one header of several rows: a row of units, the second half of a name, a translation, or a group above. */
export function joinHeaderRows(given: Section, score: HeaderScore): Section {
  let section = withRowAbove(given, score);
  for (let joined = 0; joined < 3; joined++) {
    const cells = withUnitsRow(section) ?? withSecondRow(section, score);
    if (!cells) break;
    section = { ...section, header: { ...section.header, cells }, rows: section.rows.slice(1) };
  }
  return section;
}

function withUnitsRow({ header, rows }: Section): string[] | null {
  const [under] = rows;
  const isUnit = (cell: string): boolean => unitsOf(cell) !== null;
  const hasFigures = (column: number): boolean =>
    rows.slice(1, 6).some((row) => parseFigure(cellAt(row, column)));
  const cells = header.cells.map((_, column) => cellAt(under, column));
  const isUnitsRow =
    cells.every((cell) => HINT.test(cell) || isUnit(cell)) &&
    cells.some(
      (cell, column) =>
        (isUnit(cell) || /^[-–—]+$/.test(cell)) && hasFigures(column) && !/^1[\d,.]*$/.test(cell),
    ) &&
    // A ticker such as K is no unit.
    !isUnit(/^[A-Z]+$|^\d+$/.exec(cells[header.cells.findIndex(isFilled)] ?? "")?.[0] ?? "");
  if (!isUnitsRow) return null;
  return header.cells.map((name, column) => {
    const unit = cells[column] ?? "";
    return isUnit(unit) && hasFigures(column) ? `${name.trim()} (${bare(unit)})` : name;
  });
}

function withSecondRow({ header, rows }: Section, score: HeaderScore): string[] | null {
  const [under, next] = rows;
  if (!under || !next || under.row !== header.row + 1) return null;
  const lower = header.cells.map((_, column) => cellAt(under, column));
  if (lower.some(isValue) || !next.cells.some((cell) => isValue(cell.trim()))) return null;
  const isTranslation =
    score(lower) >= 2 && lower.filter(Boolean).length >= header.cells.filter(isFilled).length;
  const joined = joinRows(header, under, score, isTranslation);
  const gains = score(joined) > score(header.cells) || isTranslation;
  const completes =
    score(joined) === score(header.cells) &&
    !lower[header.cells.findIndex(isFilled)] &&
    !header.cells.every(isFilled);
  const repeats = lower.filter((cell, column) => cell && cell === cellAt(header, column)).length > 0;
  return gains || completes || repeats ? joined : null;
}

/** The row above never takes a name away: it only adds units, or completes a name. */
function withRowAbove(section: Section, score: HeaderScore): Section {
  const { titles, header, rows } = section;
  const above = titles.at(-1);
  const cells = above?.cells.map((_, column) => cellAt(above, column)).filter(Boolean) ?? [];
  if (
    above?.row !== header.row - 1 ||
    cells.length < 2 ||
    cells.some((cell) => isValue(cell) && !unitsOf(cell)) ||
    /[:：]/.test(cells[0] ?? "")
  )
    return section;
  const joined = joinRows(above, header, score, true).map((cell, column) => {
    const own = cellAt(header, column);
    const overFigures = rows.slice(0, 5).some((row) => parseFigure(cellAt(row, column)));
    return (
      rescales(parseHeader(cell).units)
        ? overFigures && (score([cell]) > 0 || score([own]) === 0)
        : score([cell]) > 0
    )
      ? cell
      : own;
  });
  const changed = joined.some((cell, column) => cell !== cellAt(header, column));
  return changed
    ? { ...section, titles: titles.slice(0, -1), header: { ...header, cells: joined } }
    : section;
}

function joinRows(upper: GridRow, lower: GridRow, score: HeaderScore, eitherAlone: boolean): string[] {
  const isKnown = (cell: string): boolean => score([cell]) > 0;
  let group = "";
  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, column) => {
    const [own, below] = [cellAt(upper, column), cellAt(lower, column)];
    // A name that spans several columns stands in the first of them.
    const above = own || (below && !unitsOf(group) ? group : "");
    group = own || group;
    if (!above || !below || above === below) return below || own;
    if (unitsOf(below) && !isKnown(below)) return `${above} (${bare(below)})`;
    const { scale } = unitsOf(above) ?? (isKnown(above) ? parseHeader(above).units : {});
    if (isKnown(below) && scale && !rescales(parseHeader(below).units)) return `${below} (${10 ** scale})`;
    const options = eitherAlone ? [below, `${above} ${below}`, own] : [`${above} ${below}`, below];
    return options.find(isKnown) ?? `${above} ${below}`;
  });
}
