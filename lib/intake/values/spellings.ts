import { exchangeNamed } from "../../market/exchanges";
import { fold } from "../cells";
import { UNCALCULATED } from "../formats/cell-format";
import { exchangeByCode, itemsOf, PUBLISHERS, wildcards, type Publisher } from "../publishers";

const foldValue = (cell: string): string => fold(cell.normalize("NFKC"));

function byAlias(names: Readonly<Record<string, string | undefined>>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(names).flatMap(([name, aliases]) =>
      itemsOf(aliases).map((alias) => [foldValue(alias), name]),
    ),
  );
}

/** By our column's name, other ways in which anybody may write its values. */
const SPELLINGS: Readonly<Record<string, ReadonlyMap<string, string>>> = {
  market: byAlias({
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
    fund: "ETF, ETP, closed-end fund, investment trust",
    china_a: "A share, A shares",
  }),
  segment: byAlias({ large: "large cap", mid: "mid cap", small: "small cap", micro: "micro cap" }),
  type: byAlias({
    split: "stock split, share split, subdivision",
    consolidation: "reverse split, reverse stock split, share consolidation",
    scrip: "bonus, bonus issue, scrip issue",
    rights: "rights issue, rights offering",
    capital_repayment: "return of capital, capital return",
    spin_off: "demerger",
  }),
};

/** Brings a column's values to our spelling, from the usual ones and those of the file's publishers. */
export function respeller(column: string, publishers: readonly Publisher[]): (cell: string) => string {
  const lists = [
    ...publishers.map(({ values }) => byAlias(values?.[column] ?? {})),
    SPELLINGS[column] ?? byAlias({}),
  ];
  const spellings = lists.filter(({ size }) => size > 0);
  if (spellings.length === 0) return (cell) => cell;
  const known = new Map<string, string>();
  const respell = (cell: string): string => {
    const spelt = spellings.map((list) => list.get(foldValue(cell))).find(Boolean) ?? cell;
    if (column !== "market") return spelt;
    const coded = publishers.map((publisher) => exchangeByCode(publisher, spelt)).find(Boolean);
    return (coded ?? exchangeNamed(spelt))?.market ?? coded?.code ?? spelt;
  };
  return (cell) => known.get(cell) ?? (known.set(cell, respell(cell)).get(cell) as string);
}

const cellsOf = (list: "noValue" | "unfinished"): string[] =>
  PUBLISHERS.flatMap((publisher) => itemsOf(publisher[list]));
const couldBeName = (mark: string): boolean => /^[A-Z]+$/.test(mark);
const NEVER_A_VALUE = new RegExp(
  `^([-–—－]+|#N/A|${wildcards(cellsOf("noValue").filter((mark) => !couldBeName(mark)))})$`,
);
const NO_FIGURE = new RegExp(
  `^(n\\.?/?a\\.?|nan|nat|none|nil|\\.{1,3}|…|not available|${wildcards(cellsOf("noValue").filter(couldBeName))})$`,
  "i",
);
const UNFINISHED = new RegExp(`^(${wildcards(cellsOf("unfinished"))})$`);

/** How publishers write that there is no value. `NA` is also a ticker and Namibia, so text that names things is not tested for it. */
export function isNoValue(cell: string, names: boolean): boolean {
  if (cell.length > 200 || startsWithDigit(cell)) return false;
  return (NEVER_A_VALUE.test(cell) && !UNFINISHED.test(cell)) || (!names && NO_FIGURE.test(cell));
}

/** Why a cell holds a program's complaint in place of its value, if it does. */
export function whyNoResult(cell: string): string | null {
  if (cell.length > 200 || startsWithDigit(cell)) return null;
  if (cell === UNCALCULATED)
    return "is a formula that was never calculated; open the workbook in a spreadsheet, and save it again";
  if (/^#(REF!|NAME\?|VALUE!|DIV\/0!|NUM!|NULL!|SPILL!|#+)$/.test(cell))
    return "is a spreadsheet's error, not a value";
  return UNFINISHED.test(cell)
    ? "shows that the download had not finished; refresh the sheet, and save it again"
    : null;
}

function startsWithDigit(cell: string): boolean {
  const code = cell.charCodeAt(0);
  return code >= 48 && code <= 57;
}
