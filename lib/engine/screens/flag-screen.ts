import { passIf } from "../evidence";
import { untested, type Screen, type ScreenContext } from "./screen";

/** A line needs a flag to be set, or not to be. A blank is false. */
export function flagScreen(
  column: "surveillance" | "shariah",
  needed: boolean,
  { hasColumn }: ScreenContext,
): Screen {
  const test = { test: "equals", threshold: String(needed), unit: "flag" } as const;
  return (line, { standing }) => {
    if (line[column] === undefined && !hasColumn(column)) return { ...test, ...untested(column) };
    const set = line[column] ?? false;
    const assumed = column === "shariah" && standing && !set && ({ assumption: "shariahRemoval" } as const);
    return { ...test, outcome: passIf(set === needed), measured: String(set), ...assumed };
  };
}
