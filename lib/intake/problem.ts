/** Something wrong with a file. Rows are counted as a spreadsheet shows them, so the header is usually row 1. */
export interface Problem {
  file: string;
  row: number | null;
  column: string | null;
  value: string | null;
  message: string;
  /** An error keeps the whole file out. A warning does not. */
  severity: "error" | "warning";
}

export function fileProblem(file: string, message: string, place: Partial<Problem> = {}): Problem {
  return { file, row: null, column: null, value: null, message, severity: "error", ...place };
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
export class Unreadable extends Error {}
