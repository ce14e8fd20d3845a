import Papa from "papaparse";
import type { SourceFile } from "../../intake/read-table";
import { csv, nameMaker, pick, seededRandom, type Row } from "./made-up-market";

export interface TechMarket {
  seed: number;
  idPrefix: string;
  country: string;
  listedIn: string;
  currency: string;
  perUsd: number;
  underlying: string;
  sections: readonly [string, ...string[]];
  juniorSection: string;
  /** A typical price, and the step in which prices are quoted. */
  price: number;
  tick: number;
}

/** Full caps in USD billions by rank. The gaps at 15th and at 24th are narrow, to make close calls. */
const LADDER = [
  310, 118, 41, 27, 19.5, 15.2, 11.8, 9.6, 8.1, 6.9, 5.8, 5.1, 4.6, 4.21, 3.98, 3.94, 3.6, 3.3, 3.05, 2.8,
  2.6, 2.45, 2.31, 2.2, 2.18, 2.02,
];
const ELIGIBLE = 64;
const OTHERS = 340;

const TECH = [
  ["10102010", "Semiconductor"],
  ["10101020", "Digital"],
  ["10102015", "Components"],
  ["10101015", "Software"],
  ["40203040", "Games"],
  ["10102020", "Precision"],
  ["10101010", "Systems"],
  ["15101010", "Networks"],
  ["10102030", "Devices"],
] as const;
const NOT_TECH = [
  ["30101010", "Bank"],
  ["40101020", "Motors"],
  ["55201000", "Chemical"],
  ["20103015", "Pharma"],
  ["45102020", "Foods"],
  ["50101010", "Construction"],
  ["55102010", "Steel"],
  ["65101015", "Power"],
] as const;

export interface TechUniverse {
  /** The id of the eligible company with this number. By default a company's number is its rank. */
  id: (number: number) => string;
  /** `order` lists company numbers from first rank down; the rest follow in their own order. The company `beforeIssue` has fewer shares, at a higher price. */
  securities: (options?: {
    order?: readonly number[];
    level?: number;
    without?: string;
    beforeIssue?: number;
  }) => SourceFile;
  members: (numbers: readonly number[]) => SourceFile;
  rates: () => SourceFile;
  /** The prices of a securities file, moved by a few per cent. */
  cappingPrices: (securities: SourceFile) => SourceFile;
}

/** The number of a company that is in a tech subsector but has dropped out of the underlying index. */
export const LEFT_THE_UNDERLYING = ELIGIBLE + 1;

/** A made-up market, the same for the same seed. */
export function techUniverse(market: TechMarket): TechUniverse {
  const random = seededRandom(market.seed);
  const nextName = nameMaker(random);
  const id = (number: number): string => `${market.idPrefix}${String(1000 + ((number * 7919) % 9000))}`;
  const quote = (price: number): number =>
    Number((Math.max(1, Math.round(price / market.tick)) * market.tick).toFixed(2));
  const capAtRank = (rank: number): number => LADDER[rank - 1] ?? 2 * 0.94 ** (rank - LADDER.length);

  const companies = Array.from({ length: ELIGIBLE + OTHERS }, (_, position) => {
    const number = position + 1;
    const [icb, trade] =
      number <= ELIGIBLE + 12 ? (TECH[position % TECH.length] ?? TECH[0]) : pick(random, NOT_TECH);
    const stem = nextName();
    const row: Row = {
      id: id(number),
      name: `${stem} ${trade}`,
      company: id(number),
      country: market.country,
      listed_in: market.listedIn,
      market: pick(random, market.sections),
      security_type: "ordinary",
      currency: market.currency,
      free_float: (0.35 + 0.55 * random()).toFixed(2),
      icb,
      trbc: undefined,
      underlying: market.underlying,
    };
    // One retailer qualifies through its activity; each of the next few fails one screen.
    if (number === 10) Object.assign(row, { name: `${stem} Commerce`, icb: "40401010", trbc: "5720103013" });
    if (number === ELIGIBLE + 2)
      Object.assign(row, { name: `${stem} Stores`, icb: "40401010", trbc: "5340201010" });
    if (number === ELIGIBLE + 3) Object.assign(row, { name: `${stem} Retail`, icb: "40401010" });
    if (number === LEFT_THE_UNDERLYING || (number > ELIGIBLE + 3 && number <= ELIGIBLE + 12))
      row.underlying = "";
    if (number === ELIGIBLE + 4) row.market = market.juniorSection;
    const cap =
      number <= ELIGIBLE
        ? capAtRank(number)
        : number <= ELIGIBLE + 3
          ? 2.5 + random()
          : 0.2 + 24 * random() ** 9;
    const price = quote(market.price * (0.4 + 2 * random()));
    return { number, row, price, shares: Math.round((cap * 1e9 * market.perUsd) / price) };
  });

  const securities: TechUniverse["securities"] = ({ order = [], level = 1, without, beforeIssue } = {}) => {
    const ranked = [
      ...order,
      ...companies
        .slice(0, ELIGIBLE)
        .map(({ number }) => number)
        .filter((number) => !order.includes(number)),
    ];
    const rows = companies.flatMap(({ number, row, price, shares }): Row[] => {
      const move = number <= ELIGIBLE ? capAtRank(ranked.indexOf(number) + 1) / capAtRank(number) : 1;
      const issued = number === beforeIssue ? 1.3 : 1;
      const line = {
        ...row,
        price: quote(price * move * level * issued),
        shares: Math.round(shares / issued),
        ...(without && { [without]: undefined }),
      };
      if (number !== 1) return [line];
      const preferred = { id: `${id(number)}P`, name: `${row.name} Pref`, security_type: "preferred" };
      return [
        line,
        { ...line, ...preferred, price: quote(line.price * 0.85), shares: Math.round(shares / 8) },
      ];
    });
    const columns = Object.keys(rows[0] ?? {}).filter((column) => column !== without);
    return csv(
      "made-up-securities.csv",
      rows.sort((a, b) => String(a.id).localeCompare(String(b.id), "en")),
      columns,
    );
  };

  return {
    id,
    securities,
    members: (numbers) =>
      csv(
        "made-up-members.csv",
        numbers
          .flatMap((number) => (number === 1 ? [id(1), `${id(1)}P`] : [id(number)]))
          .map((line) => ({ id: line })),
      ),
    rates: () => csv("made-up-rates.csv", [{ currency: market.currency, per_usd: market.perUsd }]),
    cappingPrices(file) {
      const move = seededRandom(market.seed + 1);
      const { data } = Papa.parse<Row>(new TextDecoder().decode(file.bytes), {
        header: true,
        skipEmptyLines: true,
      });
      return csv(
        "made-up-capping-prices.csv",
        data.map((row) => ({ id: row.id, price: quote(Number(row.price) * (0.95 + 0.1 * move())) })),
      );
    },
  };
}
