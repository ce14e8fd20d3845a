import { filledCells, type GridRow } from "../formats/grid";
import { fileWarning, type Problem } from "../problem";
import { rescales, scaleWithin, timesOf, unitsOf, type Units } from "../values/units";
import { foldHeader } from "./headers";
import { AMOUNTS, COUNTS, type LocatedColumn } from "./locate-columns";
import { namesOf } from "./vocabulary";

const LABEL = /(?:\bunits?|[单單単]位|단위|đơn vị(?: tính)?|หน่วย|satuan) ?[:：]([^)）]*)/i;
const NEAREST = 8;

interface Statement {
  row: number;
  text: string;
  units: Units;
}

/**
 * Gives the columns the units that a title or a footnote states, as in "Shares in thousands" or "(단위: 천주)". Where
 * it does not show which column it means, each that it could mean is asked about.
 */
export function applyNotes(
  file: string,
  columns: LocatedColumn[],
  { titles, footers }: Record<"titles" | "footers", readonly GridRow[]>,
): Problem[] {
  const statements = [...titles.slice(-NEAREST), ...footers.slice(0, NEAREST)].flatMap(statementsIn);
  const figures = columns.filter(
    ({ name, source }) => typeof source === "number" && [...COUNTS, ...AMOUNTS].includes(name),
  );
  const hasPlainMoney = statements.some(({ units }) => units.of === "money" && !rescales(units));
  const warnings: Problem[] = [];
  for (const { row, text, units } of statements.filter((statement) => rescales(statement.units))) {
    const words = foldHeader(text);
    const isNamed = ({ name }: LocatedColumn): boolean =>
      namesOf(name).some((own) => own.length > 3 && words.includes(own));
    const counts = figures.filter(({ name }) => COUNTS.includes(name));
    const caps = figures.filter(({ name }) => name === "market_cap");
    const prices =
      hasPlainMoney || /except|per share/i.test(text)
        ? []
        : figures.filter(({ name }) => name === "price" || name === "amount");
    const named = units.of ? [] : figures.filter(isNamed);
    const large = units.of === "shares" ? counts : units.of === "money" ? caps : [...counts, ...caps];
    const meant = named.length > 0 ? named : large.length > 0 || units.of === "shares" ? large : prices;
    const isSure = named.length > 0 || (units.of !== undefined && large.length === 1);
    for (const column of meant.filter((own) => !rescales(own.units))) {
      const { scale = 0, per = 0, lots, currency } = units;
      column.units =
        isSure || lots
          ? { ...column.units, scale, per, lots, currency: column.units.currency ?? currency }
          : { ...column.units, oneOf: [0, scale - per] };
      if (isSure && !lots)
        warnings.push(
          fileWarning(
            file,
            `was taken to mean that this column is ${per ? "per" : "in units of"} ${timesOf(scale - per)}`,
            { row, column: column.name, value: text.slice(0, 80) },
          ),
        );
    }
  }
  return warnings;
}

function statementsIn(row: GridRow): Statement[] {
  const line = filledCells(row).join(" ").slice(0, 500).normalize("NFKC");
  const listed = LABEL.exec(line)?.[1];
  const pieces = (text: string): string[] => text.split(/[;、]|,(?!\d)/).map((piece) => piece.trim());
  const marked = listed ?? [...line.matchAll(/\(([^()]*)\)/g)].map(([, inside]) => inside).join(";");
  const stated = pieces(marked).flatMap((text) => {
    const units = /^[A-Za-z]$|^10{0,2}$/.test(text) && listed === undefined ? null : unitsOf(text);
    return units ? { row: row.row, text: listed === undefined && !units.of ? line : text, units } : [];
  });
  if (stated.length > 0) return stated;
  return pieces(line).flatMap((text) => {
    const [, phrase = ""] =
      /(?:^|\b(?:in|per(?= 10))\b)(.*)$/i.exec(
        /\b(in|per)\b/i.test(text) ? text.replace(/^.*?(?=\b(in|per)\b)/i, " ") : unitsOf(text) ? text : "",
      ) ?? [];
    const units = unitsOf(phrase.replace(/\.$/, "")) ?? scaleWithin(/\bper 10/i.test(text) ? text : phrase);
    return rescales(units) && !/^[A-Za-z]$|^\d+$/.test(phrase.trim()) ? { row: row.row, text, units } : [];
  });
}
