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

const WARNINGS_SHOWN = 20;

/** On standard error, so that a script that reads the result is not disturbed. */
export function warn(warnings: readonly string[], whereAll = "`groundwork read` lists"): void {
  const more =
    warnings.length > WARNINGS_SHOWN
      ? [`and ${warnings.length - WARNINGS_SHOWN} more, which ${whereAll}`]
      : [];
  for (const warning of [...warnings.slice(0, WARNINGS_SHOWN), ...more])
    process.stderr.write(`Warning: ${warning}\n`);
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

/** With the option that would answer its question. */
export function explainProblem(problem: Problem): string {
  const { key, choices = [] } = problem.question ?? {};
  const shown = choices
    .slice(0, 8)
    .map(
      ([value, label]) =>
        `\n  --answer ${/\s/.test(value) ? JSON.stringify(`${key}=${value}`) : `${key}=${value}`}${label === value ? "" : `  ${label}`}`,
    );
  return (
    describeProblem(problem) +
    shown.join("") +
    (choices.length > shown.length ? `\n  and ${choices.length - shown.length} more` : "")
  );
}

export function failOnErrors(problems: readonly Problem[]): void {
  const errors = problems.filter(isError);
  if (errors.length === 0) return;
  throw new Failure(
    [`${counted(errors.length, "problem")} in the input`, ...errors.map(explainProblem)].join("\n"),
  );
}
