import { z } from "zod";
import { fromFloat, parseDecimal, toDecimal } from "../../../market/exact";
import type { MarketEvent } from "../../../market/market-event";
import { grouped } from "../../../wording/format";
import { command } from "../../command";
import { lastLoad } from "../daily-store";
import { requireDifferences, type Difference } from "../differences";
import { rightsOf } from "../explain-jump";
import { recordEvents } from "../../events/record-events";
import { identifier, storableText } from "../../fields";
import { Refusal, refuseIf } from "../../refusal";

const Terms = z.object({
  /** For a price that was marked down, where the files do not say why. */
  type: z.enum(["rights", "capital_repayment"]).optional(),
  newShares: storableText(30).optional(),
});

/** Records the events that differences suggest. Each is then treated, approved and released as any other is. */
export const confirmDifferences = command({
  name: "confirm-differences",
  permission: "prepare",
  input: Terms.extend({ keys: z.array(identifier).min(1, "Choose a difference.") }),
  async prepare({ keys, ...terms }, { workspace }) {
    const load = await lastLoad(workspace.db);
    const differences = await requireDifferences(workspace, [...new Set(keys)]);
    const given = differences.map((one) => ({
      facts: one.event ?? withTerms(one, terms),
      difference: one.key,
    }));
    const commit = await recordEvents(workspace, given);
    return async (tx, now) => {
      refuseIf(
        (await lastLoad(tx)) === load ? null : "Data was loaded meanwhile. Check the differences again.",
      );
      const dismissed = await tx.dismissedDifference.count({ where: { key: { in: keys } } });
      refuseIf(dismissed > 0 ? "Someone has just dismissed that difference." : null);
      return commit(tx, now);
    };
  },
});

function withTerms({ id, name, date, markedDown }: Difference, terms: z.output<typeof Terms>): MarketEvent {
  if (!markedDown || !terms.type)
    throw new Refusal(
      "invalid",
      `The files do not say what happened to ${name}. Give the terms, or record the event.`,
    );
  const { close, reference, shares } = markedDown;
  const on = { id, date, announcedOn: date };
  if (terms.type === "capital_repayment")
    return { ...on, type: terms.type, amount: toDecimal(fromFloat(close).sub(fromFloat(reference))) };
  const newShares = parseDecimal(terms.newShares?.replace(/[,\s]/g, "") ?? "");
  if (!newShares || !/^[1-9]\d*$/.test(newShares))
    throw new Refusal("invalid", "Give the new shares as a whole number.");
  const rights = rightsOf(close, reference, shares, newShares);
  if (!rights)
    throw new Refusal(
      "invalid",
      `${grouped(newShares)} new shares are too few to take the price from ${grouped(close)} to ${grouped(reference)}, even if they are free.`,
    );
  return { ...on, ...rights };
}
