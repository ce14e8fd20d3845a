import { majorCurrency } from "../../market/currency";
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
  const counts = figures.filter(({ name }) => COUNTS.includes(name));
  const caps = figures.filter(({ name }) => name === "market_cap");
  const prices = figures.filter(({ name }) => name === "price" || name === "amount");
  const headed = prices[0]?.units;
  const warnings: Problem[] = [];
  for (const { row, text, units } of statements) {
    const { scale = 0, per = 0, lots, currency, of } = units;
    const words = foldHeader(text.replace(/\b(except|per share)\b.*/i, ""));
    const fitting = of === "shares" ? [] : of === "money" ? [...caps, ...prices] : figures;
    const named = fitting.filter(({ name }) =>
      namesOf(name).some((own) => own.length > 3 && words.includes(own)),
    );
    if (!rescales(units)) {
      const meant = named.length === 0 && currency && majorCurrency(currency) ? prices : named;
      for (const column of currency ? meant : []) column.units = { currency, ...column.units };
      continue;
    }
    // A scale is seldom that of the prices, where anything larger is there to take it.
    const large =
      scale < 0 || per ? [] : of === "shares" ? counts : of === "money" ? caps : [...counts, ...caps];
    const mayBePrices = of !== "shares" && !hasPlainMoney && !/except|per share/i.test(text);
    const meant = [named, large, mayBePrices ? prices : []].find(({ length }) => length > 0) ?? [];
    const isSure = named.length > 0 || (of !== undefined && large.length === 1);
    for (const column of meant.filter((own) => !rescales(own.units))) {
      column.units =
        isSure || lots
          ? { currency, ...column.units, scale, per, lots }
          : { ...column.units, oneOf: [0, scale - per] };
      const meaning = `${scale - per < 0 ? "divided" : "multiplied"} by ${timesOf(scale - per)}`;
      if (isSure && !lots)
        warnings.push(
          fileWarning(file, `was taken to mean that this column is to be ${meaning}`, {
            row,
            column: column.name,
            value: text.slice(0, 80),
          }),
        );
    }
  }
  // What a note says of the prices holds for the previous close and the change too.
  for (const column of columns.filter(
    ({ name, units }) => ["previous_close", "change"].includes(name) && !rescales(units),
  ))
    if (prices[0] && prices[0].units !== headed) column.units = prices[0].units;
  return warnings;
}

const piecesOf = (text: string): string[] =>
  text.split(/[;、]|,(?!\d)|\. | and /).map((piece) => piece.trim());

/** After a label such as "Unit:", in brackets, or after "in". A number in a title, as in "above 100 million", states none. */
function statementsIn(grid: GridRow): Statement[] {
  const { row } = grid;
  const line = filledCells(grid).join(", ").slice(0, 500).normalize("NFKC");
  const listed = LABEL.exec(line)?.[1];
  if (listed !== undefined)
    return piecesOf(listed).flatMap((text) => {
      const units = unitsOf(text) ?? scaleWithin(text);
      return Object.keys(units).length > 0 ? { row, text, units } : [];
    });
  const bracketed = [...line.matchAll(/([^(),;]*)\(([^()]*)\)/g)].flatMap(([, before = "", inside = ""]) =>
    piecesOf(inside).flatMap((piece) => {
      const units = /^[A-Za-z]$|^\d+$/.test(piece) ? null : unitsOf(piece);
      return units ? { row, text: `${before}(${piece})`.trim(), units } : [];
    }),
  );
  if (bracketed.length > 0) return bracketed;
  return piecesOf(line).flatMap((text) => {
    const phrase =
      /\b(?:in\b|(?=per 10))(.*)/i.exec(text)?.[1] ??
      (/\p{L}{3}|[千万亿億천]/u.test(text) && unitsOf(text) ? text : "");
    const units = /^ ?([A-Za-z]|\d+)?\.?$/.test(phrase) ? {} : (unitsOf(phrase) ?? scaleWithin(phrase));
    return rescales(units) || units.currency ? { row, text, units } : [];
  });
}
