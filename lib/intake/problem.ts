import { knownError } from "../market/known-error";
import { MAX_PROBLEMS } from "./limits";

/** Something that only a person can settle. Its answer goes into the mapping of the file. */
export interface Question {
  key: string;
  choices: readonly (readonly [value: string, label: string])[];
}

/** Something wrong with a file. Rows are counted as a spreadsheet shows them, so the header is usually row 1. */
export interface Problem {
  file: string;
  row: number | null;
  column: string | null;
  value: string | null;
  message: string;
  /** An error keeps the whole file out. A warning does not. */
  severity: "error" | "warning";
  question?: Question;
  /** Set where the code that receives it acts on its kind. */
  kind?: "missing-column" | "blank";
}

export function fileProblem(file: string, message: string, place: Partial<Problem> = {}): Problem {
  return { file, row: null, column: null, value: null, message, severity: "error", ...place };
}

export function fileWarning(file: string, message: string, place: Partial<Problem> = {}): Problem {
  return fileProblem(file, message, { ...place, severity: "warning" });
}

export function isError({ severity }: Problem): boolean {
  return severity === "error";
}

export function describeProblem({ file, row, column, value, message }: Problem): string {
  const place = [file, row !== null && `row ${row}`, column !== null && `column ${column}`];
  if (value) place.push(`value ${JSON.stringify(value)}`);
  return `${place.filter(Boolean).join(", ")}: ${message}`;
}

/** Thrown by a step of reading for a fault in the data. The message is the cause, in the user's terms. */
export class Unreadable extends knownError("Unreadable") {
  constructor(
    message: string,
    readonly question?: Question,
  ) {
    super(message);
  }
}

/** Gathers problems in bounded memory, and gives them in the order of their files and rows. */
export class Problems {
  private readonly found: Problem[] = [];
  private readonly counts = { error: 0, warning: 0 };

  add(problem: Problem): void {
    if (++this.counts[problem.severity] <= MAX_PROBLEMS) this.found.push(problem);
  }

  /** Runs a step of reading. If the file turns out to be unreadable, that is one more problem. */
  attempt<Value>(file: string, step: () => Value): Value | null {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.add(fileProblem(file, error.message, error.question && { question: error.question }));
      return null;
    }
  }

  list(): Problem[] {
    const files = new Map(
      [...new Set(this.found.map(({ file }) => file))].map((file, position) => [file, position]),
    );
    const sorted = this.found.toSorted(
      (a, b) => (files.get(a.file) ?? 0) - (files.get(b.file) ?? 0) || (a.row ?? 0) - (b.row ?? 0),
    );
    const unlisted = (["error", "warning"] as const).filter(
      (severity) => this.counts[severity] > MAX_PROBLEMS,
    );
    return [
      ...sorted,
      ...unlisted.map((severity) =>
        fileProblem(
          sorted.at(-1)?.file ?? "",
          `there are ${this.counts[severity] - MAX_PROBLEMS} more ${severity}s, which are not listed`,
          { severity },
        ),
      ),
    ];
  }
}

/** The review itself says what it makes of a blank, so the reader's warning would only repeat that. */
export function isWorthRepeating({ kind }: Problem): boolean {
  return kind !== "blank";
}
