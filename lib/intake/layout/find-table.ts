import { filledCells as filled, isFilled, tooManyColumns, type Grid, type GridRow } from "../formats/grid";
import type { HeaderScore } from "../formats/split-records";
import { MAX_COLUMNS } from "../limits";
import type { Mapping } from "../mapping";
import { fileWarning, Unreadable, type Problem } from "../problem";
import type { TableKind } from "../table-kinds";
import { joinDateParts } from "./date-parts";
import { joinHeaderRows, type Section } from "./header-rows";
import { endOfMembers, isLabel, LISTS_OF_MEMBERS } from "./labelled-block";
import { headerQuestion } from "./sound-rows";
import { findWide, lengthen, SHAPE_QUESTION, WIDE_KINDS } from "./wide-table";
import type { FoundTable } from "./found-table";

/** Below this row only one that holds no figure is tried as the header. */
const HEADER_WITHIN = 100;
const FAR_HEADERS = 2000;
/** A wide table names a line, a date and a figure. */
const WIDE_SCORE = 3;

const isNumber = (cell: string): boolean => cell.length < 40 && /^[\d\s.,%$-]*\d[\s.,%]*$/.test(cell);

/** Finds the table among sheets, titles, footers and sections. No row below the header is left out without a warning. */
export function findTable(
  kind: TableKind,
  file: string,
  grids: readonly Grid[],
  score: HeaderScore,
  mapping: Mapping,
): FoundTable {
  const { answers = {} } = mapping;
  const sheets = grids
    .filter(({ rows }) => rows.length > 0)
    .map((given) => {
      const grid = kind in WIDE_KINDS ? joinDateParts(given) : given;
      const wide = findWide(kind, grid, mapping);
      return { grid, wide, ...(wide ? { position: 0, known: WIDE_SCORE } : bestHeader(grid.rows, score)) };
    });
  if (sheets.length === 0) throw new Unreadable("the file is empty");
  const sheetQuestion = {
    key: "sheet",
    choices: sheets.map(({ grid }) => [grid.sheet ?? "", grid.sheet ?? ""] as const),
  };
  const likeliest = sheets.filter(({ known }) => known === Math.max(...sheets.map((sheet) => sheet.known)));
  const [sheet, rival] =
    answers.sheet !== undefined && sheets[0]?.grid.sheet !== undefined
      ? sheets.filter(({ grid }) => grid.sheet === answers.sheet)
      : likeliest;
  if (!sheet) throw new Unreadable(`there is no sheet ${JSON.stringify(answers.sheet)}`, sheetQuestion);
  if (rival)
    throw new Unreadable(
      `more than one sheet could hold the table: ${likeliest.map(({ grid }) => grid.sheet).join(", ")}`,
      sheetQuestion,
    );

  const { grid, wide } = sheet;
  const sheetOptions = sheets.length > 1 ? [{ ...sheetQuestion, chosen: grid.sheet ?? "" }] : [];
  if (wide) {
    const table = lengthen(file, grid, wide, mapping);
    return { ...table, options: [...sheetOptions, ...table.options] };
  }
  if (kind in WIDE_KINDS && answers.shape !== undefined && answers.shape !== "rows")
    throw new Unreadable(
      `no table was found with its dates ${answers.shape === "dates" ? "along a row" : "down a column"}, and a name for each series`,
      SHAPE_QUESTION,
    );
  const isChosen = answers.header !== undefined;
  const start = isChosen ? grid.rows.findIndex(({ row }) => String(row) === answers.header) : sheet.position;
  if (!grid.rows[start])
    throw new Unreadable(
      `row ${answers.header} is empty, so it is no header`,
      headerQuestion(grid.rows.slice(0, HEADER_WITHIN)),
    );
  const width = grid.rows[start].cells.findLastIndex(isFilled) + 1;
  if (width > MAX_COLUMNS) throw tooManyColumns(grid.rows[start].row, MAX_COLUMNS);

  const problems: Problem[] = [];
  const leaveOut = (rows: readonly GridRow[], why: string): void => {
    const [first] = rows;
    if (first)
      problems.push(
        fileWarning(
          file,
          `${rows.length === 1 ? "was" : `with ${rows.length - 1} more after it, was`} left out as ${why}`,
          { row: first.row, value: filled(first).join(", ").slice(0, 80) },
        ),
      );
  };
  const isList = LISTS_OF_MEMBERS.includes(kind) || kind === "constituents";
  const end = isList ? start + endOfMembers(grid.rows.slice(start), answers.block) : grid.rows.length;
  leaveOut(grid.rows.slice(end), "a list of lines that are not members");
  const labels = new Set(
    isList && answers.block === "keep" ? grid.rows.slice(start + 1).filter((row) => isLabel(row, width)) : [],
  );
  leaveOut([...labels], "a label");
  const kept = grid.rows.slice(0, end).filter((row) => !labels.has(row));
  const sections = splitSections(kept, start, isChosen, score, leaveOut);
  const sectionQuestion = {
    key: "section",
    choices: sections.map(
      ({ titles, header }, position) =>
        [
          String(position + 1),
          `${filled(titles.at(-1) ?? header)
            .join(", ")
            .slice(0, 50)} (row ${header.row})`,
        ] as const,
    ),
  };
  const section = isChosen
    ? sections[0]
    : answers.section === undefined
      ? sections.reduce((best, next) => (score(next.header.cells) > score(best.header.cells) ? next : best))
      : sections[Number(answers.section) - 1];
  if (!section) throw new Unreadable(`there is no section ${answers.section}`, sectionQuestion);
  for (const other of sections)
    if (other !== section) leaveOut([other.header, ...other.rows], "another section, with other columns");
  const footers = takeFooter(section);
  leaveOut(footers, "a footer");

  const options = [...sheetOptions, { ...sectionQuestion, chosen: String(sections.indexOf(section) + 1) }];
  return {
    grid,
    ...joinHeaderRows(section, score),
    footers,
    options: options.filter(({ choices }) => choices.length > 1),
    problems,
  };
}

/** The first row that names most of our columns or, if none names any, the first that is as wide as the table. */
function bestHeader(rows: readonly GridRow[], score: HeaderScore): { position: number; known: number } {
  const top = rows.slice(0, HEADER_WITHIN);
  const widths = top.map((row) => filled(row).length);
  const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0;
  const scores = top.map(({ cells }, position) =>
    (widths[position] ?? 0) * 2 >= usual || widths.length < 4 ? score(cells) : 0,
  );
  let tried = 0;
  for (let position = top.length; position < rows.length && tried < FAR_HEADERS; position++) {
    const { cells } = rows[position] as GridRow;
    const far = cells.length > 1 && !cells.some(isNumber) && ++tried ? score(cells) : 0;
    if (far >= 2) scores[position] = far;
  }
  const known = scores.reduce((most, next) => Math.max(most, next), 0);
  return {
    known,
    position:
      known > 0
        ? scores.indexOf(known)
        : widths.findIndex((width) => width >= Math.max(usual - 1, Math.min(usual, 2))),
  };
}

/** A header that comes again continues its table. A different one, after a gap or a title, starts another. */
function splitSections(
  rows: readonly GridRow[],
  start: number,
  isChosen: boolean,
  score: HeaderScore,
  leaveOut: (rows: readonly GridRow[], why: string) => void,
): Section[] {
  const isHeader = (row: GridRow): boolean => !row.cells.some(isNumber) && score(row.cells) >= 2;
  const earlier = rows
    .slice(0, isChosen ? 0 : start)
    .findIndex(
      (row, position) =>
        isHeader(row) && position < start - 2 && filled(rows[position + 1] ?? row).length > 2,
    );
  const first = earlier < 0 ? start : earlier;
  let section: Section = { titles: rows.slice(0, first), header: rows[first] as GridRow, rows: [] };
  const sections = [section];
  let opening = filled(section.header)[0];

  for (let position = first + 1; position < rows.length; position++) {
    const [before, row] = [rows[position - 1], rows[position]] as [GridRow, GridRow];
    const mayRepeat = row.cells.find(isFilled)?.trim() === opening;
    const repeats = mayRepeat && filled(row).join() === filled(section.header).join();
    const mayStart =
      mayRepeat ||
      row.row > before.row + 1 ||
      position === start ||
      !before.cells.some((cell, at) => at > 1 && isFilled(cell));
    // Straight under a header, another is its second row.
    const continues = before === section.header && row.row === before.row + 1 && position !== start;
    if (!repeats && (continues || !(mayStart && isHeader(row)))) section.rows.push(row);
    else if (repeats)
      leaveOut([...takeFooter(section), row], "a repeat of the header, with any title above it");
    else {
      section = { titles: takeFooter(section), header: row, rows: [] };
      sections.push(section);
      opening = filled(row)[0];
    }
  }
  return sections;
}

const NOTE =
  /^(X{5,}$|[-=_*]{3,}|[*©#※]|(source|notes?|disclaimer|copyright|generated|exported|downloaded|end of)\b.*\s|\(?\d+ (rows?|records?)\b|\S+: |[\p{sc=Han}\p{sc=Hangul}]{1,6} ?[:：]|.*[\p{sc=Han}\p{sc=Hiragana}]{8}.*[。，：])/iu;
const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|합계|总计|合計)\s*:?$/i;

/** Takes titles, notes and totals off the end of a section. A row that could be data that was cut short is left in. */
function takeFooter({ header, rows }: Section): GridRow[] {
  const width = filled(header).length;
  let from = rows.length;
  for (let position = rows.length - 1; position >= 0; position--) {
    const row = rows[position] as GridRow;
    const cells = filled(row);
    const [first = ""] = cells;
    const sparse = cells.length === 1 || (cells.length < width && cells.length <= Math.max(2, width / 3));
    const prose =
      NOTE.test(first.slice(0, 200)) ||
      cells
        .join(" ")
        .split(/\s+/)
        .filter((word) => /^\p{Ll}+[.,]?$/u.test(word)).length >= 2;
    const afterGap = row.row > (rows[position - 1] ?? header).row + 1;
    const total =
      TOTAL.test(first) && cells.length < width && cells.slice(1).every((cell) => !/\p{L}{2}/u.test(cell));
    if (row.badQuotes && cells.some((cell) => cell.includes("\n"))) break;
    if (
      total ||
      (prose &&
        (sparse || row.cells.length !== header.cells.length) &&
        !/^[\dA-Z.]+$/.test(first.replace(/^X+$/, "x"))) ||
      (afterGap && width > 2 && cells.length === 1 && /\p{Ll}/u.test(first))
    )
      from = position;
    else if (!sparse || width <= 2) break;
  }
  return rows.splice(from);
}
