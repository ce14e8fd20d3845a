import type { Derivable } from "../../compute/derivations";
import { derive } from "../../governance/derive";
import { isLongHistory, sourcesOf } from "../../governance/levels/level-sources";
import type { Sources } from "../../governance/levels/sources";
import type { Workspace } from "../../governance/workspace";
import type { Contribution, Period } from "../../levels/attribution";
import type { Currency, Variant } from "../../levels/series";
import type { HeldLine } from "../../market/composition";
import { countryName } from "../../market/country";
import { groupBy } from "../../market/group-by";
import { icbAt, icbName } from "../../market/icb";
import { placeOf } from "../../rulebook/geography";
import { arithmeticOf } from "../../versions/arithmetic-of";
import { counted } from "../../wording/format";
import { periodOf, type LevelView } from "./level-view";

export const GROUPINGS = [
  ["company", "By company"],
  ["country", "By country"],
  ["industry", "By industry"],
  ["sector", "By sector"],
] as const;
export type Grouping = (typeof GROUPINGS)[number][0];

/** Of a long list, so many at each end are named. */
const AT_EACH_END = 55;

export interface Contributor {
  id: string;
  name: string;
  contribution: number;
  /** At the period's end. Null for what is not a holding. */
  weight: number | null;
}

const sum = (
  rows: readonly Pick<Contributor, "contribution" | "weight">[],
): { contribution: number; weight: number } => ({
  contribution: rows.reduce((total, row) => total + row.contribution, 0),
  weight: rows.reduce((total, row) => total + (row.weight ?? 0), 0),
});

export const attributeReturn: Derivable<
  { sources: Sources; part: string; period: Period; variant: Variant; currency: Currency | "local" },
  Contribution[]
> = {
  name: "attribute-return",
  lane: "analysis",
  isLong: isLongHistory,
  async run({ sources, part, period, variant, currency }, tools) {
    const { attribute, readLevelInput } = arithmeticOf(sources.engine);
    return attribute(await readLevelInput(tools, sources), part, period, variant, currency);
  },
};

/** Who gave the period's return, the largest gain first. The rows add up to it. */
export async function contributors(
  workspace: Workspace,
  view: LevelView,
  by: Grouping,
): Promise<Contributor[]> {
  const { publication, part, variant, basis, family } = view;
  const { change, ...period } = periodOf(view);
  const currency = basis.replace("-hedged", "") as Currency | "local";
  const sources = await sourcesOf(workspace, publication);
  const lines = await derive(workspace, attributeReturn, { sources, part, period, variant, currency });
  const groupOf = (line: HeldLine): [id: string, name: string] => {
    if (by === "company") return [line.company, line.name];
    const code = by === "country" ? placeOf(family, line) : icbAt(line.icb, by);
    return code === null
      ? ["", "Not classified"]
      : [code, by === "country" ? countryName(code) : icbName(code)];
  };
  const rows: Contributor[] = [...groupBy(lines, ({ line }) => groupOf(line)[0])]
    .map(([id, own]) => {
      const heaviest = own.toSorted((a, b) => b.weight - a.weight)[0] as Contribution;
      return { id, name: groupOf(heaviest.line)[1], ...sum(own) };
    })
    .sort((a, b) => b.contribution - a.contribution);

  if (rows.length > 2 * AT_EACH_END + 1) {
    const middle = rows.slice(AT_EACH_END, -AT_EACH_END);
    const name = counted(middle.length, "other company", "other companies");
    rows.splice(AT_EACH_END, middle.length, { id: "", name, ...sum(middle) });
  }
  const rest = change - sum(rows).contribution;
  const restarted = view.months.some(({ flags }) =>
    flags.some(
      ({ kind, date, subjects }) => kind === "restart" && date > period.from && subjects.includes(part),
    ),
  );
  const name = restarted ? "Starting again from the base value" : basis !== currency && "The currency hedge";
  return name ? [...rows, { id: "", name, contribution: rest, weight: null }] : rows;
}
