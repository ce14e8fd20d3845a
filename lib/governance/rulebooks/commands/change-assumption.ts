import { z } from "zod";
import { dateIn } from "../../../market/time-zone";
import { valueAt, withValues } from "../../../rulebook/assumed-values";
import { assumedIn, ASSUMPTIONS, readingIn, readingsOf } from "../../../rulebook/assumptions";
import type { Rulebook } from "../../../rulebook/rulebook";
import { RulebookError } from "../../../rulebook/rulebook-error";
import { assumedValue } from "../../../wording/explain-rulebook";
import { watchFrom } from "../../events/watch";
import { command } from "../../command";
import { identifier, reason } from "../../fields";
import { Refusal } from "../../refusal";
import { currentRulebook, reviewingRulebook, ruleVersions } from "../current-rulebook";

/** Applies to reviews opened afterwards. An open review keeps its rulebook until a manager adopts the new one. */
export const changeAssumption = command({
  name: "change-assumption",
  permission: "administer",
  /** `key` names a point with its `reading`, or the path of an assumed threshold with its value. */
  input: z.object({ indexId: identifier, key: identifier, reading: identifier, reason }),
  prepare({ indexId: given, key, reading, reason: why }, { workspace }) {
    return async (tx, now) => {
      const inside = { ...workspace, db: tx };
      const rulebook = await reviewingRulebook(inside, given);
      const { title, from, to, before, after } = describeChange(rulebook, key, reading);
      if (from === to) throw new Refusal("conflict", "That reading is already in use.");
      const indexId = rulebook.id;
      // A value must also fit the rules that are approved for later.
      for (const { effectiveOn } of (await ruleVersions(inside, indexId)).changes)
        if (effectiveOn > dateIn(rulebook.zone, now))
          describeChange(await currentRulebook(inside, indexId, effectiveOn), key, reading);
      await watchFrom(tx, dateIn(rulebook.zone, now));
      await tx.assumptionChoice.upsert({
        where: { indexId_key: { indexId, key } },
        create: { indexId, key, reading: to },
        update: { reading: to },
      });
      const summary = `Changed an assumption of ${rulebook.name}: ${title}`;
      return {
        events: [
          {
            action: "change-assumption",
            summary,
            indexId,
            reason: why,
            before,
            after,
            details: { key, from, to },
          },
        ],
        response: {},
      };
    };
  },
});

function describeChange(
  rulebook: Rulebook,
  key: string,
  reading: string,
): Record<"title" | "from" | "to" | "before" | "after", string> {
  const point = assumedIn(rulebook.assumptions).find((assumed) => assumed === key);
  if (point) {
    const [readings, from] = [readingsOf(point), readingIn(rulebook.assumptions, point)];
    if (!Object.hasOwn(readings, reading)) throw new Refusal("invalid", "There is no such reading.");
    return {
      title: ASSUMPTIONS[point].title,
      from,
      to: reading,
      before: readings[from] ?? from,
      after: readings[reading] ?? reading,
    };
  }
  const [, assumed] = Object.entries(rulebook.assumedValues ?? {}).find(([path]) => path === key) ?? [];
  if (!assumed) throw new Refusal("invalid", `${rulebook.name} makes no such assumption.`);
  try {
    const changed = withValues(rulebook, [[key, reading]]);
    if (valueAt(changed, key) === "0") throw new RulebookError("expected more than 0");
    return {
      title: assumed.title,
      from: String(valueAt(rulebook, key)),
      to: String(valueAt(changed, key)),
      before: assumedValue(rulebook, key),
      after: assumedValue(changed, key),
    };
  } catch (error) {
    if (error instanceof RulebookError) throw new Refusal("invalid", `${error.message}.`);
    throw error;
  }
}
