import { fold } from "../cells";

function byAlias(names: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(names).flatMap(([name, aliases]) =>
      aliases.split(", ").map((alias) => [fold(alias), name]),
    ),
  );
}

/** By our column's name, other ways in which its values are written. */
const SPELLINGS: Readonly<Record<string, ReadonlyMap<string, string>>> = {
  market: byAlias({
    KOSPI: "XKRX, STK, 코스피, 유가증권, 유가증권시장, Korea Exchange (Stock Market)",
    KOSDAQ: "XKOS, KSQ, 코스닥, 코스닥시장, KOSDAQ GLOBAL, 코스닥 글로벌, Korea Exchange (Kosdaq)",
    KONEX: "XKON, KNX, 코넥스",
    SET: "XBKK, Stock Exchange of Thailand",
    HOSE: "XSTC",
    HNX: "HSTC",
    TWSE: "XTAI, Taiwan Stock Exchange",
    TPEx: "ROCO, Taipei Exchange",
    NSE: "XNSE, National Stock Exchange of India",
    ASX: "XASX",
    NZX: "XNZE",
    TSX: "XTSE, Toronto Stock Exchange",
    NYSE: "XNYS, New York Stock Exchange, New York Stock Exchange Inc.",
    "NYSE American": "XASE",
    Nasdaq: "XNAS, XNGS, XNMS, XNCM, NasdaqGS, NasdaqGM, NasdaqCM",
    "Euronext Paris": "XPAR",
    "Euronext Amsterdam": "XAMS",
    "Euronext Brussels": "XBRU",
    "Euronext Lisbon": "XLIS",
    "Euronext Milan": "MTAA",
    "Main Board": "主板, Utama, Papan Utama, Equity Securities (Main Board)",
    "Development Board": "Pengembangan, Papan Pengembangan",
    "STAR Board": "科创板",
    "ChiNext Board": "创业板",
    "Prime Market": "プライム, プライム（内国株式）",
    "Standard Market": "スタンダード, スタンダード（内国株式）",
  }),
  security_type: byAlias({
    ordinary: "common, common stock, common shares, ordinary share, ordinary shares, ord, 보통주",
    preferred:
      "preference, preferred stock, preferred shares, preference shares, pref, 우선주, 구형우선주, 신형우선주",
    dr: "ADR, GDR, ADS, depositary receipt, depository receipt",
    fund: "ETF, closed-end fund, investment trust",
    china_a: "A share, A shares",
  }),
  segment: byAlias({ large: "large cap", mid: "mid cap", small: "small cap", micro: "micro cap" }),
};

export function respell(column: string, cell: string): string {
  return SPELLINGS[column]?.get(fold(cell)) ?? cell;
}

/** Markets that exist in one country only, and quote in its currency. */
export const HOME_MARKETS: Readonly<Record<string, readonly [country: string, currency: string]>> = {
  kospi: ["KR", "KRW"],
  kosdaq: ["KR", "KRW"],
  konex: ["KR", "KRW"],
  set: ["TH", "THB"],
  mai: ["TH", "THB"],
  hose: ["VN", "VND"],
  hnx: ["VN", "VND"],
  twse: ["TW", "TWD"],
  tpex: ["TW", "TWD"],
};

/** How publishers write that there is no value. `NA` is also a ticker and Namibia, so text that names things is not tested for it. */
export function isNoValue(cell: string, names: boolean): boolean {
  return (
    cell.length <= 12 &&
    (/^([-–—]+|#N\/A( N\/A)?)$/.test(cell) || (!names && /^(n\.?\/?a\.?|null|nan|none|\.)$/i.test(cell)))
  );
}
