import { z } from "zod";
import type { Context } from "../../governance/command";
import { identifier, parseInput } from "../../governance/fields";
import { PublishOptions } from "../../governance/levels/publish-drafts";
import { Unfinished } from "../../governance/derive";
import { groupBy } from "../../market/group-by";
import { counted, day, indexLevel } from "../../wording/format";
import { change, FLAG_WORDS, flagSubjects } from "../../wording/levels";
import { levelStanding, type LevelStanding } from "./level-standing";
import type { Query } from "./level-view";

/** What Publish would do to one index, in words. */
export interface Preview {
  id: string;
  name: string;
  text: string;
  /** Null if nothing of it would be published. */
  shown: { load: number; seriesHash: string } | null;
  notes: { label: string; text: string }[];
}

export function previewOf({ id, name, ready, holds, held, whyNotPublish }: LevelStanding): Preview {
  if (!ready) return { id, name, text: whyNotPublish ?? "", shown: null, notes: [] };
  const { days, close, flags, load, seriesHash } = ready;
  const moved = close.change === null ? "" : ` (${change(close.change)})`;
  const flagged = [...groupBy(flags, ({ kind }) => kind)].flatMap(([kind, own]) => {
    const last = own.at(-1);
    const earlier = own.length > 1 ? `, and on ${counted(own.length - 1, "earlier day")}` : "";
    return last
      ? { label: FLAG_WORDS[kind][0], text: `${flagSubjects(last, 3)} on ${day(last.date)}${earlier}` }
      : [];
  });
  const without = holds.flatMap(({ text, excuse }) =>
    excuse
      ? { label: "Published without", text: `${text} Reason: ${excuse.reason}` }
      : held
        ? []
        : { label: "Not in the next open", text },
  );
  return {
    id,
    name,
    text:
      days === 0
        ? "variants that had no data until now"
        : `${counted(days, "day")}, ending at ${indexLevel(close.value)} on ${day(close.date)}${moved}`,
    shown: { load, seriesHash },
    notes: [...flagged, ...without, ...(held ? [{ label: "Later days held", text: held }] : [])],
  };
}

const Asked = PublishOptions.extend({
  indices: identifier.transform((ids) => ids.split(",")).pipe(z.array(z.string()).max(200)),
});

/** The same for the base and the dates that were typed. `indices` has commas between its ids. */
export async function previewPublication(context: Context, query: Query): Promise<Preview[]> {
  const { indices, ...options } = parseInput(Asked, query);
  const previews: Preview[] = [];
  for (const id of indices) {
    const standing = await levelStanding(context, id, options);
    if (standing.pending) throw new Unfinished(standing.pending);
    previews.push(previewOf(standing));
  }
  return previews;
}
