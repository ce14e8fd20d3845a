import { exact, parseDecimal, toDecimal, type Exact } from "../market/exact";
import { icbAt, type IcbLevel } from "../market/icb";
import type { Line } from "../market/line";
import { measureOf } from "../rulebook/columns";
import { BUILT_IN_COLUMNS, isBuiltIn } from "../rulebook/built-in-columns";
import type { Rulebook } from "../rulebook/rulebook";
import type { Valuation } from "./lines/prepared-line";
import type { Evidence } from "./evidence";

/** A company as a rule that names a column sees it. */
export interface Described {
  /** Its largest line by full cap, whose cells stand for it. */
  lead: Line | undefined;
  fullCap: Exact;
  investableCap: Exact;
}

/** `lines` are in id order, which settles a tie. */
export function leadOf(lines: readonly { line: Line; value: Valuation | null }[]): Line | undefined {
  let [lead] = lines;
  for (const other of lines)
    if (other !== lead && other.value && (!lead?.value || other.value.fullCap.gt(lead.value.fullCap)))
      lead = other;
  return lead?.line;
}

const FIELDS = new Map(
  Object.keys(BUILT_IN_COLUMNS).map((column) => [
    column,
    column.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase()) as Exclude<keyof Line, "own">,
  ]),
);

/** Undefined for a blank. */
export function valueIn({ lead, fullCap, investableCap }: Described, column: string): string | undefined {
  if (column === "full_cap") return toDecimal(fullCap, 2);
  if (column === "float_cap") return toDecimal(investableCap, 2);
  const field = FIELDS.get(column);
  if (!field) return lead?.own?.[column];
  if (column.startsWith("icb_")) return icbAt(lead?.icb, column.slice(4) as IcbLevel) ?? undefined;
  return lead?.[field]?.toString();
}

export function figureIn(company: Described, column: string): Exact | undefined {
  if (column === "full_cap") return company.fullCap;
  if (column === "float_cap") return company.investableCap;
  // Another index's file may have given a column of the same name as text.
  const figure = parseDecimal(valueIn(company, column) ?? "");
  return figure === null ? undefined : exact(figure);
}

/** The column of the securities file that a value comes from. */
export function sourceColumn(column: string): string {
  return isBuiltIn(column) && column.startsWith("icb_") ? "icb" : column;
}

export function unitOf(rulebook: Rulebook, column: string): Evidence["unit"] {
  return measureOf(rulebook, column) ?? "text";
}
