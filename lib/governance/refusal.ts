import type { Problem } from "../intake/problem";

export type RefusalKind = "signed-out" | "forbidden" | "not-found" | "conflict" | "invalid" | "too-large";

/** A request that is turned down, with the reason in the user's terms. Nothing has been changed. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
    readonly problems: readonly Problem[] = [],
  ) {
    super(message);
  }
}

/** Takes the answer of a `whyNot…` policy, which the pages also show on the disabled button. */
export function refuseIf(obstacle: string | null): void {
  if (obstacle !== null) throw new Refusal("conflict", obstacle);
}

export const cancelled = (): Refusal => new Refusal("conflict", "The request was cancelled.");
