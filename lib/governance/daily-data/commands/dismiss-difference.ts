import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { day } from "../../../wording/format";
import { command } from "../../command";
import { lastLoad } from "../daily-store";
import { requireDifferences } from "../differences";
import { identifier, reason } from "../../fields";
import { refuseIf } from "../../refusal";

/** Says, on the record, that a difference needs no event. The figures that were loaded stay as they are. */
export const dismissDifference = command({
  name: "dismiss-difference",
  permission: "prepare",
  input: z.object({ key: identifier, reason }),
  async prepare(input, { workspace }) {
    const { key } = input;
    const differences = await requireDifferences(workspace, [key]);
    return async (tx, at) => {
      refuseIf(
        (await tx.dismissedDifference.count({ where: { key } })) > 0 ? "It has been dismissed." : null,
      );
      await tx.dismissedDifference.create({ data: { key, at } });
      const load = await lastLoad(tx);
      const events = differences.map(({ name, company, date, text }): LogEvent => ({
        action: "dismiss-difference",
        summary: `Dismissed a difference in the market data of ${day(date)} for ${name}`,
        company,
        companyName: name,
        reason: input.reason,
        before: text,
        after: "No event",
        details: { difference: key, load },
      }));
      return { events, response: {} };
    };
  },
});
