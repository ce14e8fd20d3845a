import Table from "cli-table3";
import { describeProblem, isError, type Problem } from "../intake/problem";
import { counted } from "../wording/format";
import { Failure } from "./failure";

const NO_BORDERS = Object.fromEntries(
  "top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid"
    .split(" ")
    .map((part) => [part, ""]),
);

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join("\n")}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Aligns columns by their width on screen, which for Korean and Chinese names is not their length. */
export function table(head: string[], rows: string[][], rightAligned: string[] = []): string {
  const laidOut = new Table({
    head,
    colAligns: head.map((title) => (rightAligned.includes(title) ? "right" : "left")),
    chars: { ...NO_BORDERS, middle: "  " },
    style: { head: [], border: [], "padding-left": 0, "padding-right": 0 },
  });
  laidOut.push(...rows);
  return laidOut.toString().replace(/ +$/gm, "");
}

export function failOnErrors(problems: readonly Problem[]): void {
  const errors = problems.filter(isError);
  if (errors.length === 0) return;
  throw new Failure(
    [`${counted(errors.length, "problem")} in the input`, ...errors.map(describeProblem)].join("\n"),
  );
}
