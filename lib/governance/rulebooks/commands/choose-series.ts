import { z } from "zod";
import type { LogEvent } from "../../../ledger/append";
import { together } from "../../../wording/format";
import { command } from "../../command";
import { seriesOf } from "../../committees/committee";
import { identifier } from "../../fields";
import { Refusal } from "../../refusal";
import { setHidden } from "../hidden-indices";

/** Says which of the series that come with Groundwork the workspace lists. It may be none. */
export const chooseSeries = command({
  name: "choose-series",
  permission: "administer",
  input: z.object({ series: z.array(identifier).max(20).default([]) }),
  prepare({ series }, { workspace }) {
    const shipped = workspace.rulebooks.ids.map(workspace.rulebooks.load);
    const unknown = series.find((name) => !shipped.map(seriesOf).includes(name));
    if (unknown) throw new Refusal("invalid", `There is no series “${unknown}”.`);

    return async (tx) => {
      for (const rulebook of shipped)
        await setHidden({ ...workspace, db: tx }, rulebook.id, !series.includes(seriesOf(rulebook)));
      await tx.workspace.updateMany({ data: { seriesChosen: true } });
      const event: LogEvent = {
        action: "choose-series",
        summary: "Chose which series the workspace lists",
        after: together(series) || "None",
        details: { series },
      };
      return { events: [event], response: {} };
    };
  },
});
