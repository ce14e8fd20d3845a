import { UNDERLYING_INDICES } from "../market/line";
import type { ColumnType, Declared } from "../market/own-columns";
import { otherWeightings } from "./companions";
import { findScreen } from "./find-screen";
import { suggestion } from "./near-spelling";
import type { Rulebook, Selection, Stage } from "./rulebook";
import { RulebookError } from "./rulebook-error";
import { BUILT_IN_COLUMNS, isBuiltIn, type Measure } from "./built-in-columns";

type Declaring = Pick<Rulebook, "columns">;

export function measureOf({ columns = {} }: Declaring, column: string): Measure | undefined {
  if (isBuiltIn(column)) return BUILT_IN_COLUMNS[column];
  return Object.hasOwn(columns, column) ? columns[column] : undefined;
}

export function isFigure(measure: Measure | undefined): boolean {
  return measure === "number" || measure === "fraction" || measure === "usd";
}

/** What a column holds, or a refusal if there is none of that name, or it does not suit its use. */
export function requireColumn(
  rules: Declaring,
  column: string,
  use: "test" | "figure" | "group",
  refuse: (cause: string) => never,
): Measure {
  const measure = measureOf(rules, column);
  if (!measure) {
    const near = suggestion(column, [...Object.keys(rules.columns ?? {}), ...Object.keys(BUILT_IN_COLUMNS)]);
    return refuse(`there is no column "${column}"${near || "; declare it under columns"}`);
  }
  if (use === "figure" && !isFigure(measure)) refuse(`${column} does not hold numbers`);
  if (use === "group" && isFigure(measure))
    refuse(`${column} holds numbers, and groups need a column of text`);
  return measure;
}

/** What some indices need of one securities file, beyond its usual columns. Undefined if that is nothing. */
export function declaredBy(...rulebooks: readonly Rulebook[]): Declared | undefined {
  const columns = new Map<string, ColumnType>();
  for (const { id, columns: own = {} } of rulebooks)
    for (const [name, type] of Object.entries(own)) {
      if ((columns.get(name) ?? type) !== type)
        throw new RulebookError(
          `${id} declares ${name} as ${type}, and another of these indices as ${columns.get(name)}`,
        );
      if (!isBuiltIn(name)) columns.set(name, type);
    }
  const indices = rulebooks
    .flatMap((rulebook) => findScreen(rulebook, "underlying-index")?.index ?? [])
    .filter((index) => !UNDERLYING_INDICES.some((shipped) => shipped === index));
  return columns.size + indices.length > 0 ? { columns: Object.fromEntries(columns), indices } : undefined;
}

/** The same for a file that all indices share. A column that two of them declare differently is left out, and stops no load. */
export function declaredByAny(rulebooks: readonly Rulebook[]): Declared | undefined {
  const isAgreed = ([name, type]: [string, ColumnType]): boolean =>
    rulebooks.every(({ columns = {} }) => !Object.hasOwn(columns, name) || columns[name] === type);
  return declaredBy(
    ...rulebooks.map((rulebook) => ({
      ...rulebook,
      columns: Object.fromEntries(Object.entries(rulebook.columns ?? {}).filter(isAgreed)),
    })),
  );
}

/** Each stage of a selection by count, in order. */
export function stagesOf(selection: Selection): Stage[] {
  return selection.method === "rank-buffer" ? [...(selection.earlier ?? []), selection] : [];
}

export interface ColumnUse {
  column: string;
  use: "ranked" | "grouped" | "weighted";
  clause: string;
}

/** The columns that a company must have a value in. A weight's base comes first, because that must be above zero too. */
export function columnsNeeded(rulebook: Rulebook): ColumnUse[] {
  const weightings = [rulebook, ...otherWeightings(rulebook)];
  const uses = (use: ColumnUse["use"], clause: string, columns: (string | undefined)[]): ColumnUse[] =>
    columns.flatMap((column) =>
      column === undefined || column === "equal" || measureOf({}, column) === "usd"
        ? []
        : { column, use, clause },
    );
  return [
    ...weightings.flatMap(({ weighting, cites }) =>
      uses("weighted", cites.weights, [weighting?.by, weighting?.times]),
    ),
    ...stagesOf(rulebook.selection).flatMap(({ by, perGroup = {}, clauses }) => [
      ...uses("ranked", clauses.count, [by]),
      ...uses("grouped", clauses.groups ?? clauses.count, Object.keys(perGroup).sort()),
    ]),
    ...weightings.flatMap(({ capping }) =>
      uses("grouped", capping?.clauses.groups ?? "", Object.keys(capping?.groups ?? {}).sort()),
    ),
  ].filter(({ column }, place, all) => all.findIndex((other) => other.column === column) === place);
}
