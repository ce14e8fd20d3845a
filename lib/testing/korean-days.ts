import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { scratchFolder } from "./databases";
import { DATA } from "./shared-folder";

export const KOREAN_FILES = path.join(DATA, "markets/krx-daily-2023-01-02_2024-03-29.tar.xz");

function unpacked() {
  const folder = scratchFolder();
  execFileSync("tar", ["-xf", KOREAN_FILES, "-C", folder]);
  return folder;
}

/** The Korea Exchange's file of a day as it was published, and a file of model-labelled classifications. */
export function koreanFiles() {
  const folder = unpacked();
  const bytes = readFileSync(path.join(DATA, "markets/krx-icb-model-labelled.csv"));
  return {
    daily: (day) => readFileSync(path.join(folder, "stock_data", `stock_data_${day}.csv`)),
    classifications: { name: "classifications.csv", bytes },
  };
}

/** The Korea Exchange's daily files, for the companies that have a classification. A preferred line has its company's. */
export function koreanDays() {
  const folder = unpacked();
  const labelled = readFileSync(path.join(DATA, "markets/krx-icb-model-labelled.csv"), "utf8");
  const codes = new Map(
    Papa.parse(labelled, { header: true, skipEmptyLines: true }).data.map((row) => [row.id, row]),
  );
  const companyOf = (id) => `${id.slice(0, 5)}0`;
  return readdirSync(path.join(folder, "stock_data"))
    .sort()
    .map((file) => {
      const text = iconv.decode(readFileSync(path.join(folder, "stock_data", file)), "cp949");
      const wanted = text.split(/\r?\n/).filter((line) => codes.has(companyOf(line.slice(1, 7))));
      const rows = Papa.parse(wanted.join("\n"))
        .data.filter((cells) => cells[4] && cells[2] !== "KONEX")
        .map(([id, name, market, , close, change, ...rest]) => ({
          ...codes.get(companyOf(id)),
          id,
          name,
          company: companyOf(id),
          market: market.split(" ")[0],
          close: Number(close),
          // The price from which the exchange measures the day's change: the last close, unless it has been adjusted.
          reference: close - change,
          shares: Number(rest.at(-1)),
        }));
      return {
        date: file.replace(/\D+(\d{4})(\d\d)(\d\d).*/, "$1-$2-$3"),
        rows: new Map(rows.map((row) => [row.id, row])),
      };
    })
    .filter(({ rows }) => rows.size > 0);
}

/**
 * The splits and rights issues that the files show. Each is a day on which the reference price is not the last close.
 * The new shares are those of the first count from that day on whose ratio would explain the adjustment.
 */
export function actionsIn(days) {
  return days.flatMap(({ date, rows }, today) =>
    [...rows.values()].flatMap(({ id, reference }) => {
      const before = days[today - 1]?.rows.get(id);
      if (!before || Math.abs(reference / before.close - 1) < 0.01) return [];
      const counts = days.slice(today, today + 60).flatMap((day) => day.rows.get(id)?.shares ?? []);
      const action = { id, announcedOn: days[Math.max(0, today - 15)].date, date };
      for (const [place, count] of counts.entries()) {
        const ratio = Number((count / (counts[place - 1] ?? before.shares)).toPrecision(13));
        if (Math.abs(before.close / ratio / reference - 1) < 0.015 && ratio !== 1)
          return { ...action, type: "split", ratio };
        const amount = Number(((reference * ratio - before.close) / (ratio - 1)).toFixed(6));
        if (ratio > 1.02 && amount > 0 && amount < before.close)
          return { ...action, type: "rights", ratio, amount };
      }
      return [];
    }),
  );
}

/** A line is delisted on the first day that the files lack it. */
export function delistingsIn(days) {
  return days.flatMap(({ date, rows }, today) =>
    [...(days[today - 1]?.rows.keys() ?? [])]
      .filter((id) => !rows.has(id))
      .map((id) => ({ type: "delisting", id, announcedOn: days[Math.max(0, today - 5)].date, date })),
  );
}
