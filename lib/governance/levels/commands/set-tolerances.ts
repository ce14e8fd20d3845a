import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import type { Tolerances } from "../../../levels/tolerances";
import { threshold } from "../../../wording/format";
import { command } from "../../command";
import { identifier, reason } from "../../fields";
import { tolerancesOf } from "../level-inputs";
import { managedFamily } from "../publications";
import { refuseIf } from "../../refusal";

const RANGE = "Give each tolerance as a percentage from 0.1 to 100.";

const percentage = z
  .union([z.number(), z.string()], RANGE)
  .transform((written) => Number(String(written).replace(/%\s*$/, "")))
  .pipe(z.number(RANGE).min(0.1, RANGE).max(100, RANGE))
  .transform((figure) => Number((figure / 100).toPrecision(12)));

const spell = ({ line, level }: Tolerances): string =>
  `${threshold(line)} for a line, and ${threshold(level)} for the level`;

/** They apply to the days that have yet to be published. */
export const setTolerances = command({
  name: "set-tolerances",
  permission: "release",
  input: z.object({ indexId: identifier, line: percentage, level: percentage, reason }),
  async prepare({ line, level, ...input }, context) {
    const { id: indexId, name } = await managedFamily(context, input.indexId);
    const data = { line, level };
    return async (tx) => {
      const before = await tolerancesOf(tx, indexId);
      refuseIf(before.line === line && before.level === level ? "Those are its tolerances already." : null);
      await tx.levelTolerance.upsert({ where: { indexId }, create: { indexId, ...data }, update: data });
      const event: LogEvent = {
        action: "set-tolerances",
        summary: `Set the tolerances of ${name}`,
        indexId,
        reason: input.reason,
        before: spell(before),
        after: spell(data),
        details: data,
      };
      return { events: [event], response: {} };
    };
  },
});
