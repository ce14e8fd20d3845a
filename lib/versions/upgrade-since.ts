import { ENGINE_VERSION } from "../engine/review-result";
import type { Upgrade } from "../wording/explain-upgrade";

/** Null for what today's version worked out. Whatever records no version is version 2's. */
export function upgradeSince({ engine = 2 }: { engine?: number }): Upgrade | null {
  return engine === ENGINE_VERSION ? null : { from: engine, to: ENGINE_VERSION };
}
