import { pointsOf, VARIANTS, type LevelMonth } from "../../levels/series";
import { WHOLE } from "../../levels/timeline-input";
import type { Rulebook } from "../../rulebook/rulebook";
import { counted, day, indexLevel } from "../../wording/format";
import { VARIANT_NAMES } from "../../wording/levels";
import { reviewedNames } from "../../wording/name-cut";
import type { Recalculation } from "./recalculation";

/** What the market is told. Its figures are those of the two stored series. */
export function recalculationNotice(
  { family, last, lastMonths, restated, series }: Recalculation & { family: Rulebook },
  published: readonly LevelMonth[],
  reason: string,
): { title: string; body: string } {
  const { dates, parts } = restated;
  const others = parts.filter((part) => part !== WHOLE).length;
  const closing = VARIANTS.map((variant) => {
    const [before, after] = [published, lastMonths].map(
      (own) => pointsOf(own, WHOLE, `${variant} USD`).find(({ date }) => date === last.through)?.value,
    );
    const spell = (level: number | undefined): string =>
      level === undefined ? "withdrawn" : indexLevel(level, 6);
    return `${VARIANT_NAMES[variant]}: ${spell(before)}${before === after ? ", unchanged" : `, now ${spell(after)}`}`;
  });
  const span =
    dates.length === 1 ? day(dates[0] ?? "") : `from ${day(dates[0] ?? "")} to ${day(dates.at(-1) ?? "")}`;
  return {
    title: `${reviewedNames(family)}: levels recalculated`,
    body: [
      `Figures of ${counted(dates.length, "day")}, ${span}, are restated${others > 0 ? `, with those of ${counted(others, "sub-index", "sub-indices")}` : ""}. ${reason}`,
      [`${family.name} in US dollars on ${day(last.through)}:`, ...closing].join("\n"),
      `Version ${last.version + 1} replaces version ${last.version}, which can still be viewed and downloaded.`,
      `Series: ${series.seriesHash}`,
    ].join("\n\n"),
  };
}
