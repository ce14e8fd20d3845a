import type { Opening } from "../../history/opening";
import { VARIANTS } from "../../levels/series";
import { columnName } from "../../market/column-name";
import { day, grouped } from "../../wording/format";
import { VARIANT_NAMES } from "../../wording/levels";

const FIELDS = [
  ...(["shares", "investability", "cappingFactor", "price", "currency"] as const),
  ...(["name", "company", "country", "listedIn", "icb", "segment"] as const),
];
const LISTED = 50;

/** What a correction changes, a sentence for each thing. */
export function compareOpenings(was: Opening, now: Opening): string[] {
  const [before, after] = [was, now].map(({ lines }) => new Map(lines.map((line) => [line.id, line])));
  const moved = (what: string, from = "none", to = "none"): string | [] =>
    from === to ? [] : `${what} from ${from} to ${to}.`;
  const changes = [
    moved("The day moves", day(was.date), day(now.date)),
    moved("The currency changes", was.currency, now.currency),
    ...Object.keys({ ...was.levels, ...now.levels }).flatMap((id) =>
      VARIANTS.map((variant) => {
        const [from, to] = [was, now].map(({ levels }) => levels[id]?.[variant].toString());
        return moved(`${VARIANT_NAMES[variant]}${id === now.indexId ? "" : ` of ${id}`} changes`, from, to);
      }),
    ),
    was.earlier?.hash === now.earlier?.hash
      ? []
      : `The imported history ${now.earlier ? "changes" : "is dropped"}.`,
    was.reserve.join() === now.reserve.join()
      ? []
      : `The reserve list ${now.reserve.length > 0 ? "changes" : "is dropped"}.`,
    ...was.lines.map(({ id, name }) => (after?.has(id) ? [] : `${name} is no longer a member.`)),
    ...now.lines.map((line) => {
      const old = before?.get(line.id);
      return old
        ? FIELDS.flatMap((field) =>
            moved(`${line.name}: ${columnName(field).replace("_", " ")}`, old[field], line[field]),
          )
        : `${line.name} is a member.`;
    }),
  ].flat();
  const rest = changes.length - LISTED;
  return rest > 0 ? [...changes.slice(0, LISTED), `And ${grouped(rest)} more.`] : changes;
}
