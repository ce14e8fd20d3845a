// The made-up market of the golden results. What is not in a file is made from hashes, so it can never drift.
import { readFileSync } from "node:fs";
import path from "node:path";
import { sha256 } from "../ledger/hash";
import { GOLDEN, rowsOf } from "./golden";

const input = (name) => rowsOf(readFileSync(path.join(GOLDEN, "inputs", `${name}.csv`)));

/** From 0 up to 1, and always the same for the same words. */
const chance = (...words) => parseInt(sha256(words.join()).slice(0, 8), 16) / 2 ** 32;
const moved = (figure, reach, ...words) =>
  Number((figure * (1 + reach * (2 * chance(...words) - 1))).toPrecision(6));

export const rates = input("rates");

const MARKETS = { "korea-tech-20": "korea", "southbound-tech-20": "southbound" };
export const securitiesOf = (index) =>
  input(MARKETS[index] ?? (index.startsWith("asean") ? "asean" : "world"));

export const membersOf = (index) =>
  input("members")
    .filter((row) => row.index === (index === "asia-top" ? "asia-top-capped" : index))
    .map(({ index: _, ...member }) => member);

/** Each line at a price within `reach` of its own. */
export const repriced = (securities, reach, occasion) =>
  securities.map((line) => ({ ...line, price: moved(line.price, reach, line.id, occasion) }));

export function weekdays(from, to) {
  const days = [];
  for (let time = Date.parse(from); time <= Date.parse(to); time += 86_400_000)
    if (![0, 6].includes(new Date(time).getUTCDay())) days.push(new Date(time).toISOString().slice(0, 10));
  return days;
}

/** One line in seven trades thinly enough to be near the liquidity thresholds. */
export function volumesOf(securities) {
  const days = weekdays("2025-01-01", "2026-02-23");
  return securities.flatMap(({ id, shares, free_float, listed_on }) => {
    const turnover = chance(id) < 1 / 7 ? 0.0002 + 0.0005 * chance(id, "thin") : 0.003;
    const moods = Array.from({ length: 12 }, (_, month) =>
      moved(shares * free_float * turnover, 0.3, id, month),
    );
    return days
      .filter((date) => date >= listed_on)
      .map((date) => ({
        id,
        date,
        volume: Math.round(moods[date.slice(5, 7) - 1] * (0.7 + (date.slice(8) % 7) / 10)),
      }));
  });
}

/** Closes, rates, forwards and dividends. One close in fifty is missing after the first day. */
export function dailyData(securities, days) {
  const currencies = [
    ...rates.filter(({ currency }) => currency !== "USD"),
    { currency: "EUR", per_usd: 0.92 },
  ];
  const fx = days.flatMap((date) =>
    currencies.map(({ currency, per_usd }) => ({
      currency,
      date,
      per_usd: moved(per_usd, 0.01, currency, date),
    })),
  );
  return {
    prices: days.flatMap((date) =>
      repriced(securities, 0.03, date)
        .filter(({ id }) => date === days[0] || chance(id, date, "missing") > 0.02)
        .map(({ id, price }) => ({ id, date, price })),
    ),
    fx,
    forwards: fx.map((rate) => ({ ...rate, per_usd: moved(rate.per_usd, 0.002, rate.currency) })),
    dividends: securities
      .filter(({ id }) => chance(id, "pays") < 0.2)
      .map(({ id, price }) => ({
        id,
        ex_date: days[1 + Math.floor(chance(id, "ex") * (days.length - 1))],
        amount: (price * 0.015).toPrecision(3),
        withholding: 0.15,
      })),
  };
}
