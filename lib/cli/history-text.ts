import type { IndexReport } from "../history/report-history";
import { day, grouped, weight } from "../wording/format";
import { table } from "./print";

/** A step with more changes than this, such as a launch, is summed up. */
const LISTED = 40;

export function historyText(indices: readonly IndexReport[]): string {
  return indices
    .flatMap(({ index, steps, holdings, days }) => {
      const changes = steps.flatMap(({ effective, title, changes: own }) =>
        own.length > LISTED || own.length === 0
          ? [
              [
                effective,
                title,
                own.length > 0 ? `${grouped(own.length)} changes` : "no change of members",
                "",
                "",
              ],
            ]
          : own.map(({ change, id, clause }, place) => [
              place > 0 ? "" : effective,
              place > 0 ? "" : title,
              change,
              id,
              clause,
            ]),
      );
      const figures = ["Shares", "Investability", "Capping factor", "Weight"];
      const held = Object.entries(holdings).map(([date, lines]) => {
        const level = days.find((other) => other.date === date)?.level;
        const rows = lines.map((line) => [
          line.id,
          line.name,
          grouped(line.shares),
          line.investability.toFixed(4),
          line.cappingFactor.toFixed(6),
          weight(line.weight),
        ]);
        const heading = `${index} on ${day(date)}${level === undefined ? "" : `, closing at ${level.toFixed(2)}`}`;
        return `${heading}\n${table(["Line", "Name", ...figures], rows, figures)}`;
      });
      return [`${index}\n${table(["Effective", "Cause", "Change", "Line", "Rule"], changes)}`, ...held];
    })
    .join("\n\n");
}
