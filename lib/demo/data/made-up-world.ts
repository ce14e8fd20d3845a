import type { SourceFile } from "../../intake/read-table";
import { addDays, dateOfDay, dayNumber, isWeekend, type CalendarDate } from "../../market/calendar-date";
import { csv, nameMaker, normal, pick, seededRandom, type Row } from "./made-up-market";
import { TRADES, type MarketSpec } from "./world-markets";

interface MadeUpLine {
  row: Row & { id: string; country: string };
  /** At each of the stages, which are half a year apart. */
  prices: number[];
  shares: number;
  float: number;
  /** A typical day's volume, as a part of the free shares. */
  turnover: number;
  /** The stage from which it is under surveillance, and that at which it is a new issue. */
  watchedFrom: number;
  listedAt: number;
}

export interface World {
  /** `cutOff` dates the new issues. `extra` adds columns, from a line's place among those of its country. */
  securities: (stage: number, cutOff: CalendarDate, extra?: (row: Row, place: number) => Row) => SourceFile;
  rates: () => SourceFile;
  volumes: (
    stage: number,
    from: CalendarDate,
    cutOff: CalendarDate,
    only?: ReadonlySet<string>,
  ) => SourceFile;
  /** A stage's prices, moved by a few per cent. */
  laterPrices: (stage: number) => SourceFile;
}

const STAGES = 3;
const SMALLEST_BN = 0.03;
const NEW_ISSUE_DAYS = 130;

/** A made-up set of markets, the same for the same seed. `moves` multiplies a country's prices at the last stage. */
export function madeUpWorld(
  seed: number,
  prefix: string,
  markets: readonly MarketSpec[],
  moves: Readonly<Record<string, number>> = {},
): World {
  const random = seededRandom(seed);
  const nextName = nameMaker(random);
  const lines = markets.flatMap(({ country, currency, perUsd, companies, largest, section }) =>
    Array.from({ length: companies }, (_, place): MadeUpLine => {
      // A power law, whose tail is bent down to reach the smallest size.
      const along = (place / (companies - 1)) ** 4;
      const cap = largest * (place + 1) ** -0.75 * ((SMALLEST_BN * companies ** 0.75) / largest) ** along;
      const [icb, trade] = pick(random, TRADES);
      const price = perUsd * (2 + 40 * random());
      const float = place > 3 && random() < 0.03 ? 0.04 : Number((0.3 + 0.65 * random()).toFixed(2));
      const chinaA = country === "CN" && place % 3 === 2;
      const limited = ["IN", "TH", "PH"].includes(country) && random() < 0.4;
      let level = 1;
      const prices = Array.from({ length: STAGES }, (_, stage) => {
        level *= Math.exp((place < 3 ? 0.04 : 0.16) * normal(random));
        return Number((price * level * (stage === STAGES - 1 ? (moves[country] ?? 1) : 1)).toPrecision(5));
      });
      const row = {
        id: `${prefix}${country}${place < 900 ? 100 + ((place * 37) % 900) : 100 + place}`,
        name: `${nextName()} ${trade}`,
        country,
        listed_in: country === "CN" && !chinaA ? "HK" : country,
        market: country === "VN" && place % 2 === 1 ? "HNX" : section,
        security_type: chinaA ? "china_a" : "ordinary",
        currency,
        free_float: float,
        foreign_limit: limited ? 0.49 : undefined,
        foreign_held: limited ? (0.1 + 0.2 * random()).toFixed(2) : undefined,
        icb: place > 5 && random() < 0.015 ? "30204000" : icb,
        public_votes: place > 5 && random() < 0.02 ? 0.03 : float,
        shariah: String(!icb.startsWith("30") && random() < 0.6),
        stock_connect: String(chinaA && (place < 20 || random() < 0.85)),
        hfcaa_listed_on: undefined,
      };
      const thin = place > 4 && random() < 0.06;
      const turnover = (thin ? 0.0003 : 0.003) * Math.exp(0.5 * normal(random));
      const rare = (): number => (place > 5 && random() < 0.012 ? 1 + Math.floor(random() * 2) : Infinity);
      const [watchedFrom, listedAt] = [
        ["MY", "SG", "TH", "KR", "VN"].includes(country) ? rare() : Infinity,
        rare(),
      ];
      return {
        row,
        prices,
        shares: Math.round((cap * 1e9 * perUsd) / price),
        float,
        turnover,
        watchedFrom,
        listedAt,
      };
    }),
  );
  const listed = (stage: number): MadeUpLine[] =>
    lines.filter(({ listedAt }) => listedAt === Infinity || listedAt <= stage);
  const listedOn = (
    { listedAt }: MadeUpLine,
    stage: number,
    cutOff: CalendarDate,
  ): CalendarDate | undefined =>
    listedAt <= stage ? addDays(cutOff, -NEW_ISSUE_DAYS - 182 * (stage - listedAt)) : undefined;

  return {
    securities(stage, cutOff, extra) {
      const places = new Map<string, number>();
      const rows = listed(stage).map((line) => {
        const { row, prices, shares, watchedFrom } = line;
        const place = places.get(row.country) ?? 0;
        places.set(row.country, place + 1);
        return {
          ...row,
          price: prices[stage],
          shares,
          listed_on: listedOn(line, stage, cutOff),
          surveillance: String(watchedFrom <= stage),
          ...extra?.(row, place),
        };
      });
      return csv("made-up-securities.csv", rows);
    },
    rates: () =>
      csv(
        "made-up-rates.csv",
        [...new Map(markets.map(({ currency, perUsd }) => [currency, perUsd]))].map(
          ([currency, per_usd]) => ({ currency, per_usd }),
        ),
      ),
    volumes(stage, from, cutOff, only) {
      const noise = seededRandom(seed + 1 + stage);
      const first = dayNumber(from);
      const dates = Array.from({ length: dayNumber(cutOff) - first + 1 }, (_, step) => first + step)
        .filter((day) => !isWeekend(day))
        .map(dateOfDay);
      const text = listed(stage)
        .filter(({ row }) => only?.has(row.id) ?? true)
        .map((line) => {
          const [typical, start = ""] = [
            line.shares * line.float * line.turnover,
            listedOn(line, stage, cutOff),
          ];
          let [month, mood] = ["", 1];
          return dates
            .filter((date) => date >= start)
            .map((date) => {
              if (!date.startsWith(month) || month === "")
                [month, mood] = [date.slice(0, 7), Math.exp(0.3 * normal(noise))];
              return `${line.row.id},${date},${Math.round(typical * mood * (0.4 + 1.2 * noise()))}\n`;
            })
            .join("");
        });
      return { name: "made-up-volumes.csv", bytes: Buffer.from(`id,date,volume\n${text.join("")}`) };
    },
    laterPrices(stage) {
      const move = seededRandom(seed + 9);
      return csv(
        "made-up-capping-prices.csv",
        listed(stage).map(({ row, prices }) => ({
          id: row.id,
          price: ((prices[stage] ?? 1) * (0.95 + 0.1 * move())).toPrecision(5),
        })),
      );
    },
  };
}
