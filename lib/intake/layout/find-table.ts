import { isFilled, type Grid, type GridRow } from "../formats/grid";
import type { HeaderScore } from "../formats/split-records";
import type { Mapping } from "../mapping";
import { fileWarning, Unreadable, type Problem, type Question } from "../problem";

export interface FoundTable {
  grid: Grid;
  titles: GridRow[];
  header: GridRow;
  rows: GridRow[];
  /** The other sheets and sections that could be read instead. */
  options: (Question & { chosen: string })[];
  problems: Problem[];
}

type Section = Pick<FoundTable, "titles" | "header" | "rows">;

const HEADER_WITHIN = 100;
const filled = ({ cells }: GridRow): string[] => cells.filter(isFilled).map((cell) => cell.trim());

/** Finds the table among sheets, titles, footers and sections. No row below the header is left out without a warning. */
export function findTable(
  file: string,
  grids: readonly Grid[],
  score: HeaderScore,
  { answers = {} }: Mapping,
): FoundTable {
  const sheets = grids
    .filter(({ rows }) => rows.length > 0)
    .map((grid) => ({ grid, ...bestHeader(grid.rows, score) }));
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

  const { grid } = sheet;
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
  const sections = splitSections(grid.rows, sheet.position, score, leaveOut);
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
  const section =
    answers.section === undefined
      ? sections.reduce((best, next) => (score(next.header.cells) > score(best.header.cells) ? next : best))
      : sections[Number(answers.section) - 1];
  if (!section) throw new Unreadable(`there is no section ${answers.section}`, sectionQuestion);
  for (const other of sections)
    if (other !== section) leaveOut([other.header, ...other.rows], "another section, with other columns");
  leaveOut(takeFooter(section), "a footer");

  const options = [
    { ...sheetQuestion, chosen: grid.sheet ?? "" },
    { ...sectionQuestion, chosen: String(sections.indexOf(section) + 1) },
  ];
  return { grid, ...section, options: options.filter(({ choices }) => choices.length > 1), problems };
}

/** The first row that names most of our columns or, if none names any, the first that is as wide as the table. */
function bestHeader(rows: readonly GridRow[], score: HeaderScore): { position: number; known: number } {
  const top = rows.slice(0, HEADER_WITHIN);
  const widths = top.map((row) => filled(row).length);
  const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0;
  const scores = top.map(({ cells }, position) =>
    (widths[position] ?? 0) * 2 >= usual || widths.length < 4 ? score(cells) : 0,
  );
  const known = Math.max(...scores);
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
  score: HeaderScore,
  leaveOut: (rows: readonly GridRow[], why: string) => void,
): Section[] {
  const isHeader = (row: GridRow): boolean =>
    score(row.cells) >= 2 && !row.cells.some((cell) => /^[\d\s.,%$-]*\d[\d\s.,%]*$/.test(cell));
  const earlier = rows
    .slice(0, start)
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
    if (!repeats && !(mayStart && isHeader(row))) section.rows.push(row);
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
  /^(X{5,}$|[-=_*]{3,}|[*©#※]|(source|notes?|disclaimer|copyright|generated|exported|downloaded|end of)\b.*\s|\(?\d+ (rows?|records?)\b|\S+: )/i;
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
      NOTE.test(first) ||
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
