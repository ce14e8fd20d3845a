import { format } from "node:util";

/** Ids, counts and the product's own words. Never anything that a person typed or a file held. */
export type Fields = Record<string, string | number | boolean | undefined>;

/** What operators read. The record of decisions is the ledger. */
export interface Log {
  info: (event: string, fields?: Fields) => void;
  warn: (event: string, fields?: Fields) => void;
  fault: (event: string, error: unknown, fields?: Fields) => void;
}

/** One JSON object a line. */
export function openLog(write: (line: string) => unknown): Log {
  const at =
    (level: string) =>
    (event: string, fields: object = {}): void =>
      void write(`${JSON.stringify({ time: new Date().toISOString(), level, event, ...fields })}\n`);
  return {
    info: at("info"),
    warn: at("warn"),
    fault: (event, error, fields) => at("error")(event, { ...describeError(error), ...fields }),
  };
}

export const log = openLog((line) => process.stderr.write(line));

/** Libraries print errors whole, so what they would print passes through the log instead. */
export function captureConsole(target: Pick<Console, "error" | "warn">, into: Log): void {
  const divert = (...values: unknown[]): void => {
    const message = showsMessages() ? format(...values) : undefined;
    const code = /^\[next-auth\]\[\w+\]\[(\w+)\]/.exec(String(values[0]))?.[1];
    const error = values.find((value) => value instanceof Error);
    if (error) into.fault("fault", error, { message, ...(code && { code }) });
    else into.warn("library", { code, message });
  };
  Object.assign(target, { error: divert, warn: divert });
}

function showsMessages(): boolean {
  return process.env.GROUNDWORK_LOG_MESSAGES === "true";
}

/** An error's message can quote a query's values, which may be secret or under embargo, so only its kind and place are kept. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { error: typeof error };
  const { code, digest } = error as { code?: unknown; digest?: unknown };
  const word = (value: unknown): string | undefined =>
    typeof value === "string" && /^[\w@]{1,40}$/.test(value) ? value : undefined;
  // A message has lines of its own, and they can look like frames.
  const stack = (error.stack ?? "")
    .replace(error.message, "")
    .split("\n")
    .slice(1)
    .flatMap((line) => /^ {4}at (.+:\d+:\d+\)?)$/.exec(line)?.[1] ?? []);
  const message = showsMessages() ? error.message : undefined;
  return { error: word(error.name), code: word(code), reference: word(digest), message, stack };
}
