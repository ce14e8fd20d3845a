import { writeFileSync } from "node:fs";
import path from "node:path";
import { readHistoryFiles } from "../cli/history-files";
import { doubtsAbout } from "../history/doubts";
import { reportHistory, ReviewLog } from "../history/report-history";
import { runHistory } from "../history/run-history";
import { otherWeightings } from "../rulebook/companions";
import { scratchFolder } from "./databases";
import { declaredBy } from "../rulebook/columns";
import { files, ownRulebooks, rulebooks } from "./market";

/**
 * Runs indices through time from rows, by way of real files. An event is announced on its date unless it says otherwise.
 * `on(date)` gives what the last index named holds. `indices` are ids with spaces between, or a list of rulebooks in YAML.
 */
export function through(indices, { from = "2026-03", to = "2026-12-31", events = [], ...tables }) {
  const folder = scratchFolder();
  const given = { ...tables, events: events.map((event) => ({ announced_on: event.date, ...event })) };
  const paths = Object.entries(files(given)).map(([option, { name, bytes }]) => {
    const file = path.join(folder, name);
    writeFileSync(file, bytes);
    return [option, ["prices", "volumes"].includes(option) ? [file] : file];
  });
  const named = Array.isArray(indices)
    ? ownRulebooks(indices)
    : indices.split(" ").map((id) => rulebooks.load(id));
  const { facts, members, volumes } = readHistoryFiles({
    ...Object.fromEntries(paths),
    declared: declaredBy(...named),
  });
  const log = new ReviewLog();
  const run = runHistory({
    rulebooks: named,
    facts,
    from,
    to,
    dataOf: () => ({ members, volumes }),
    onReview: (result, rulebook) => log.add(result, rulebook),
  });
  return function on(date, index = named.at(-1).id) {
    const { holdings, days } = reportHistory(
      run,
      log,
      named.flatMap((family) => [family, ...otherWeightings(family)]).find(({ id }) => id === index),
      { days: [date], to: date },
    );
    const lines = holdings[date];
    return {
      ...Object.fromEntries(lines.map((line) => [line.id, line])),
      ids: lines.map(({ id }) => id).sort(),
      count: new Set(lines.map(({ company }) => company)).size,
      which: (ids) =>
        ids
          .split(" ")
          .filter((id) => lines.some((line) => line.id === id))
          .join(" "),
      level: days.at(-1)?.level,
      doubts: facts.events.flatMap((event) => doubtsAbout(event, run.market)),
    };
  };
}
