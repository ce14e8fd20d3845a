import { knownError } from "../market/known-error";

/** Where in a rulebook's file something is wrong, and what. */
export interface Mistake {
  file?: string;
  line?: number;
  /** Its path, such as `selection.count`. Empty if no one setting is at fault. */
  setting: string;
  cause: string;
}

export function describeMistakes(mistakes: readonly Mistake[]): string {
  return mistakes
    .map(({ file, line, setting, cause }) => {
      const place = [file, line && `line ${line}`, setting].filter(Boolean).join(", ");
      return place ? `${place}: ${cause}` : cause;
    })
    .join("\n");
}

/** A mistake in a rulebook, or a request that it does not provide for. The message is written for the user. */
export class RulebookError extends knownError("RulebookError") {
  readonly mistakes: Mistake[];

  constructor(given: string | Mistake | Mistake[]) {
    const mistakes = typeof given === "string" ? [{ setting: "", cause: given }] : [given].flat();
    super(describeMistakes(mistakes));
    this.mistakes = mistakes;
  }
}
