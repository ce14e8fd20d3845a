import { stagesOf } from "./columns";
import { fraction, rank } from "./fields";
import { checkBuffer } from "./resolve-selection";
import type { Rulebook } from "./rulebook";
import { RulebookError } from "./rulebook-error";
import { checkLimits } from "./resolve-weighting";

type Settings = Record<string, unknown>;

/** The setting that a path names. In a list, a step is a screen's name or else a position. */
function locate(rulebook: Rulebook, path: string): { owner: Settings; key: string } | null {
  const steps = path.split(".");
  const key = steps.pop() ?? "";
  let owner: unknown = rulebook;
  for (const step of steps) {
    owner = Array.isArray(owner)
      ? owner.find((rule: Settings, place) => (rule.screen ?? String(place)) === step)
      : (owner as Settings | undefined)?.[step];
  }
  return typeof owner === "object" && owner !== null && key in owner
    ? { owner: owner as Settings, key }
    : null;
}

/** A rank is a number and a fraction is decimal text. Null if the rulebook has no such setting. */
export function valueAt(rulebook: Rulebook, path: string): string | number | null {
  const found = locate(rulebook, path);
  const value = found?.owner[found.key];
  return typeof value === "string" || typeof value === "number" ? value : null;
}

/** A copy of the rulebook with other values, each written as in a rulebook file. */
export function withValues(
  rulebook: Rulebook,
  values: readonly (readonly [path: string, written: string])[],
): Rulebook {
  const changed = structuredClone(rulebook);
  for (const [path, written] of values) {
    const found = locate(changed, path);
    if (!found) throw new RulebookError(`${rulebook.name} has no setting ${path}`);
    const parsed =
      typeof found.owner[found.key] === "number"
        ? rank.safeParse(Number(written))
        : fraction.safeParse(written);
    if (!parsed.success) throw new RulebookError(`${written}: ${parsed.error.issues[0]?.message}`);
    found.owner[found.key] = parsed.data;
  }
  const refuse = (_: unknown, cause: string): never => {
    throw new RulebookError(cause);
  };
  const { selection, capping, below } = changed;
  for (const stage of stagesOf(selection))
    checkBuffer(stage, refuse, below !== undefined && stage === selection);
  if (capping) checkLimits(capping, refuse);
  return changed;
}
