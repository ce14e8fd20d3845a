import { majorCurrency } from "../../market/currency";
import { exchangeNamed, lacksBoard, type Exchange } from "../../market/exchanges";
import { groupBy } from "../../market/group-by";
import type { Line } from "../../market/line";
import { has, type Draft, type Part } from "../part";
import { fileWarning, type Problems } from "../problem";
import { currenciesOf } from "../values/numbers";
import { parseTicker } from "../values/tickers";

const lineOf = ({ fields }: Draft): Partial<Line> => fields;

/** The exchange that a line's market names, or else its ticker. */
function exchangeOf(draft: Draft): Exchange | undefined {
  const { market, id = "", currency, country } = lineOf(draft);
  const named = market === undefined ? undefined : exchangeNamed(market);
  // The Nordic exchanges are called Nasdaq too.
  if (named) return named.market === "Nasdaq" && (currency ?? "USD") !== "USD" ? undefined : named;
  const ticker = parseTicker(id);
  if (!ticker || !id.includes(".")) return ticker?.exchange;
  // What follows a point may also be a class of share, so the currency must bear it out.
  const { exchange } = ticker;
  const own = exchange.currency ?? HOME_CURRENCIES[exchange.country];
  return currency === undefined || country === undefined || own === (majorCurrency(currency) ?? currency)
    ? exchange
    : undefined;
}

const HOME_CURRENCIES: Readonly<Record<string, string>> = {
  HK: "HKD",
  SG: "SGD",
  GB: "GBP",
  CA: "CAD",
  CH: "CHF",
  NL: "EUR",
  SE: "SEK",
  ZA: "ZAR",
  IL: "ILS",
};

/** An exchange's own file names neither country nor currency, and a fund's names no country of listing. Their other columns do. */
export function inferPlace(part: Part, problems: Problems): void {
  const { drafts, understood, units, publishers } = part;
  const supply = (
    column: "country" | "currency",
    from: string,
    valueOf: (draft: Draft) => string | undefined,
  ): void => {
    if (has(part, column) || drafts.length === 0 || !drafts.every(valueOf)) return;
    for (const draft of drafts) draft.fields[column] = valueOf(draft);
    const example = valueOf(drafts[0] as Draft);
    understood.columns[column] = { note: `from ${from}`, example };
    problems.add(
      fileWarning(understood.file, `has no header, so it was taken from ${from}`, { column, value: example }),
    );
  };
  supply("currency", "the header of the prices", () => units.price?.currency);
  supply("currency", "the signs on the prices", ({ sign }) =>
    sign && currenciesOf(sign).length === 1 ? currenciesOf(sign)[0] : undefined,
  );

  const publisher = exchangeNamed(publishers.find(({ exchange }) => exchange)?.exchange ?? "");
  const exchanges = new Map(drafts.map((draft) => [draft, exchangeOf(draft) ?? publisher]));
  const from = drafts.some((draft) => exchangeNamed(lineOf(draft).market ?? ""))
    ? "the market"
    : publisher
      ? "the exchange whose file it is"
      : "the tickers";
  // A list that spans countries, or that has a column of currencies, may give all its prices in one of them.
  const isNational = new Set([...exchanges.values()].map((exchange) => exchange?.country)).size === 1;
  if (isNational && !understood.headers.some((header) => /currency|währung|devise/i.test(header)))
    supply("currency", from, (draft) => exchanges.get(draft)?.currency);
  if (isNational) supply("country", from, (draft) => exchanges.get(draft)?.country);

  const abroad = drafts.filter(
    (draft) => (exchanges.get(draft)?.country ?? draft.fields.country) !== draft.fields.country,
  );
  if (!has(part, "listed_in") && abroad.length > 0) {
    for (const draft of abroad) draft.fields.listedIn = exchanges.get(draft)?.country;
    understood.columns.listed_in = { note: `from ${from}`, example: lineOf(abroad[0] as Draft).listedIn };
  }

  for (const [market, lines] of groupBy(drafts, (draft) => lineOf(draft).market))
    if (market !== undefined && lacksBoard(market))
      problems.add(
        fileWarning(
          understood.file,
          `names an exchange but none of its boards, so a rule about boards cannot be tested on ${lines.length === 1 ? "this line" : `its ${lines.length} lines`}`,
          {
            row: lines[0]?.row,
            column: "market",
            value: market,
          },
        ),
      );
}
