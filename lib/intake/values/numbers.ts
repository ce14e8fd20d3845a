import { parseCurrency } from "../../market/currency";
import { parseDecimal, type Decimal } from "../../market/exact";
import { BadCell, isSpreadsheetRounded } from "../cells";

export type DecimalMark = "point" | "comma";

/** A figure taken apart, before it is known which of its marks is the decimal one. */
export interface Figure {
  negative: boolean;
  /** Digits, points and commas. */
  digits: string;
  scale: number;
  percent: boolean;
  /** A currency's sign or code. */
  sign: string;
  /** Set if its scale is only that in which a workbook shows it. */
  shownIn?: number;
}

const SCALES: Readonly<Record<string, number>> = {
  k: 3,
  m: 6,
  mn: 6,
  mm: 6,
  mln: 6,
  mio: 6,
  million: 6,
  cr: 7,
  crore: 7,
  lakh: 5,
  thousand: 3,
  b: 9,
  bn: 9,
  billion: 9,
  t: 12,
  tn: 12,
  trillion: 12,
  千: 3,
  천: 3,
  萬: 4,
  百万: 6,
  백만: 6,
  兆: 12,
  万亿: 12,
  만: 4,
  万: 4,
  억: 8,
  亿: 8,
  億: 8,
  조: 12,
};
const SIGN = String.raw`[A-Z]{0,2}\$|[€£¥₩₹฿₱₫\\]|원|円|元|RM|Rp|[A-Z]{3}|GBp|ZAc`;
const FIGURE = new RegExp(
  String.raw`^([-+(]?)(${SIGN})? ?(-?)([.,]?\d[\d.,' ]*?)(?:[eE]([-+]?\d{1,2}))? ?(%|[kKmMbBtT][nNmM]?|[Mm]io|(?:[MmBb]|[Tt]r)illion|Cr|[Cc]rore|[Ll]akh|thousand|mln|百万|백만|万亿|[千천만万萬억亿億조兆])? ?(${SIGN})?(\)?)$`,
);

/** Null if it is no figure in any notation. */
export function parseFigure(cell: string): Figure | null {
  const [, shown, power] = (cell.includes("×10^") && /^(.{1,40})×10\^(\d\d?)$/.exec(cell)) || [];
  if (shown) {
    const figure = parseFigure(shown);
    return figure && { ...figure, scale: Number(power), shownIn: Number(power) };
  }
  const match =
    cell.length <= 60 && FIGURE.exec(cell.normalize("NFKC").replace(/[−–]/g, "-").replace(/[’`]/g, "'"));
  if (!match) return null;
  const [, lead, before, minus, body = "", exponent = "0", suffix = "", after, close] = match;
  const scale = suffix === "" || suffix === "%" ? 0 : SCALES[suffix.toLowerCase()];
  const sign = before ?? after ?? "";
  // Three capitals that are no currency may well be a scale, such as MLN.
  if ((before && after) || (/^[A-Z]{3}$/.test(sign) && !parseCurrency(sign))) return null;
  const spaced = /[' ]/.test(body);
  if (
    scale === undefined ||
    (lead === "(") !== (close === ")") ||
    (spaced && !/^\d{1,3}([' ]\d{3})+([.,]\d*)?$/.test(body))
  )
    return null;
  return {
    negative: lead === "-" || lead === "(" || minus === "-",
    digits: body.replace(/[' ]/g, ""),
    scale: scale + Number(exponent),
    percent: suffix === "%",
    sign,
  };
}

const WITH_POINT = /^(\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/;

/** `either` is for such as 1,234, which is a different number each way. Null if it has no mark, or makes sense with neither. */
export function markOf({ digits }: Pick<Figure, "digits">): DecimalMark | "either" | null {
  if (!/[.,]/.test(digits)) return null;
  const [point, comma] = [WITH_POINT.test(digits), WITH_COMMA.test(digits)];
  return point && comma ? "either" : point ? "point" : comma ? "comma" : null;
}

export function toNumber(
  cell: string,
  { negative, digits, scale }: Figure,
  mark: DecimalMark,
  shift: number,
): Decimal | BadCell {
  if (isSpreadsheetRounded(cell.replace(",", ".")))
    return new BadCell("a spreadsheet has rounded this number; export it with all its digits");
  if (!(mark === "point" ? WITH_POINT : WITH_COMMA).test(digits))
    return new BadCell(`is not a number with a decimal ${mark}, as the others in this column are`);
  const plain = mark === "point" ? digits.replaceAll(",", "") : digits.replaceAll(".", "").replace(",", ".");
  return parseDecimal(`${negative ? "-" : ""}${plain}e${scale + shift}`) ?? new BadCell("is not a number");
}

const CURRENCIES: Readonly<Record<string, string>> = {
  "€": "EUR",
  "£": "GBP",
  "₩": "KRW",
  원: "KRW",
  円: "JPY",
  "₹": "INR",
  "฿": "THB",
  "₱": "PHP",
  "₫": "VND",
  RM: "MYR",
  Rp: "IDR",
  GBp: "GBX",
  ZAc: "ZAC",
  US$: "USD",
  HK$: "HKD",
  S$: "SGD",
  A$: "AUD",
  C$: "CAD",
  NZ$: "NZD",
  NT$: "TWD",
  R$: "BRL",
  "¥": "JPY CNY CNH",
  元: "CNY CNH TWD HKD",
  "\\": "KRW JPY",
  $: "USD HKD SGD AUD CAD NZD TWD MXN CLP COP ARS",
};

/** The currencies that a sign can stand for. */
export function currenciesOf(sign: string): string[] {
  return (CURRENCIES[sign] ?? sign).split(" ");
}
