import { valueIn } from "../engine/column-value";
import { GroupPlaces } from "../engine/selection/group-places";
import { placeByStages } from "../engine/selection/rank-buffer";
import { rungsAbove } from "../engine/sub-indices/source-lines";
import type { HeldLine } from "../market/composition";
import { columnsNeeded } from "../rulebook/columns";
import { asHeld, assess } from "./assess";
import { EventCase } from "./event-case";
import { latestReview } from "./index-state";
import { openLines } from "./newcomer";
import { dollars } from "./valuation";

/** The ranking is shown this far. */
const NAMED = 3;

/** The lines of the best company on the day that neither this index nor a rung above it holds, and whose groups have room. */
export function nextRanked(c: EventCase, clause: string): HeldLine[] {
  const { rulebook, state, opening: day } = c;
  const { selection } = rulebook;
  if (selection.method !== "rank-buffer") return [];
  const reviewed = latestReview(state, c.effective, c.handling.settledAt)?.result.companies ?? [];
  // A workspace's market has other indices' files too, and nothing in those is this one's to choose.
  const universe = c.handling.unattended
    ? c.market.ids()
    : reviewed.flatMap(({ lines }) => lines.map(({ id }) => id));
  const ids = [...universe, ...c.held.keys()].filter((id) => c.held.has(id) || !day.security(id)?.ended);
  const companies = [...new Set(assess(c, ids, day).values())];

  const barred = new Set([
    ...state.left.flatMap(({ on, line }) => (on === c.effective ? line.company : [])),
    ...reviewed.flatMap(({ company, verdict }) =>
      verdict.kind === "overridden" && verdict.action === "force-out" ? company : [],
    ),
    ...[c, ...c.above].flatMap(({ held }) => Array.from(held.values(), ({ company }) => company)),
  ]);
  const groups = new GroupPlaces(selection);
  for (const company of companies) if (company.wasMember) groups.take(company);
  const above = rungsAbove(
    c.above.map(({ rulebook: { id }, held }) => ({ index: id, before: [], after: held.keys() })),
  );
  const needed = columnsNeeded(rulebook);
  const open = companies.filter(
    (company) =>
      company.wasMember ||
      ((barred.has(company.id) || openLines(c, company).length > 0) &&
        needed.every(({ column }) => valueIn(company, column) !== undefined)),
  );
  const next = placeByStages(open, selection, { rulebook, input: { above } })
    .filter(({ company, rank }) => rank !== null && !barred.has(company.id) && !groups.fullFor(company))
    .slice(0, NAMED);
  const [best] = next;
  if (!best) return [];
  const ranking = next.map(({ company: { name, fullCap }, rankedOn }) => ({
    name,
    cap: dollars(fullCap),
    rankedOn,
  }));
  c.because({ kind: "next-ranked", clause, on: day.pricedOn, ranking });
  return openLines(c, best.company).map((line) => asHeld(line, day));
}
