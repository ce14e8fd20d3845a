import type { Problem } from "../intake/problem";
import { knownError } from "../market/known-error";
import { RulebookError } from "../rulebook/rulebook-error";
import type { FaultyField } from "./faulty-fields";

/** `doubtful` is only ever the answer to someone who asked to be stopped by a doubt, and who may then insist. */
export type RefusalKind =
  "doubtful" | "signed-out" | "forbidden" | "not-found" | "conflict" | "invalid" | "too-large" | "too-many";

/** A request that is turned down, with the reason in the user's terms. Nothing has been changed. */
export class Refusal extends knownError("Refusal") {
  constructor(
    readonly kind: RefusalKind,
    message: string,
    readonly problems: readonly Problem[] = [],
    /** For programs: the fields that are at fault, and the seconds after which to ask again. */
    readonly extra: { fields?: () => FaultyField[]; retryAfter?: number } = {},
  ) {
    super(message);
  }
}

/** A rulebook's objection is written for the user too, wherever it is raised. Null for a fault. */
export function asRefusal(error: unknown): Refusal | null {
  if (error instanceof Refusal) return error;
  return error instanceof RulebookError ? new Refusal("invalid", error.message) : null;
}

/** Takes the answer of a `whyNot…` policy, which the pages also show on the disabled button. */
export function refuseIf(obstacle: string | null): void {
  if (obstacle !== null) throw new Refusal("conflict", obstacle);
}

export const cancelled = (): Refusal => new Refusal("conflict", "The request was cancelled.");
