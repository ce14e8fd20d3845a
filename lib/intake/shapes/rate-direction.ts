import { exact, ONE, toDecimal, type Decimal } from "../../market/exact";
import { isPlausibleRate } from "../../market/exchange-rates";
import type { Part } from "../part";
import { fileProblem, fileWarning, type Problems } from "../problem";
import { timesUnusual } from "../values/usual-rates";

export const DIRECTIONS = ["as-written", "inverted"];
/** Between a move of the market and a rate for 100 units. */
const WRONG_UNITS = 30;

const invert = (rate: Decimal): Decimal => toDecimal(ONE.div(exact(rate)), 14);

/** Turns rates over where their size shows that they are dollars per unit, and asks where it does not. `stated` is set if the file says. */
export function settleDirection(
  { drafts, understood }: Part,
  stated: boolean,
  answer: string | undefined,
  problems: Problems,
): void {
  const quotes = drafts
    .map((draft) => ({ draft, ...(draft.fields as { currency?: string; perUsd?: Decimal }) }))
    .filter(({ currency, perUsd }) => currency && currency !== "USD" && perUsd);
  const fits = ({ currency = "", perUsd }: (typeof quotes)[number], inverted = false): boolean =>
    isPlausibleRate(currency, Number(perUsd) ** (inverted ? -1 : 1));
  // Markets quote the euro the other way round from most currencies, and near parity its size does not show that.
  const doubtful = (quote: (typeof quotes)[number], inverted: boolean): boolean =>
    !fits(quote, inverted) || (!stated && quote.currency === "EUR" && Number(quote.perUsd) > 1 !== inverted);
  const [asWritten, turned] = [
    !quotes.some((quote) => doubtful(quote, false)),
    !quotes.some((quote) => doubtful(quote, true)),
  ];
  const evident = stated
    ? asWritten && "as-written"
    : asWritten !== turned &&
      quotes.some((quote) => !fits(quote, asWritten)) &&
      (asWritten ? "as-written" : "inverted");
  const direction = evident || (quotes.length === 0 ? "as-written" : answer);
  if (direction === "as-written") return;
  if (direction === "inverted" || direction === "mixed") {
    for (const quote of quotes)
      if (direction === "inverted" || doubtful(quote, false))
        quote.draft.fields.perUsd = invert(quote.perUsd ?? "1");
    understood.columns.per_usd = {
      ...understood.columns.per_usd,
      note: direction === "mixed" ? "some turned over" : "turned over, from US dollars per unit",
    };
    return;
  }
  const { draft, currency, perUsd } =
    quotes.find((quote) => doubtful(quote, false)) ?? (quotes[0] as (typeof quotes)[number]);
  const choices = [
    ["as-written", `As written: a US dollar buys ${perUsd} ${currency}`],
    ["inverted", `All the other way round: one ${currency} buys ${perUsd} US dollars`],
    ["mixed", "Turn over only those that look the wrong way round"],
  ] as const;
  const message = stated
    ? `looks the wrong way round for ${currency} per US dollar`
    : "the file does not say which way round its rates are";
  problems.add(
    fileProblem(draft.file, message, {
      row: draft.row,
      column: "per_usd",
      value: perUsd,
      question: { key: "rates", choices },
    }),
  );
}

/** A rate for 100 units that does not say so is the right way round, and only its size gives it away. */
export function warnOfUnits({ drafts }: Part, problems: Problems): void {
  const seen = new Set<string>();
  for (const { fields, file, row } of drafts) {
    const { currency = "", perUsd } = fields as { currency?: string; perUsd?: Decimal };
    if (seen.has(currency) || !(timesUnusual("USD", currency, Number(perUsd)) > WRONG_UNITS)) continue;
    seen.add(currency);
    problems.add(
      fileWarning(
        file,
        `is far from the usual ${currency} per US dollar; check whether the file's rate is for 100 or 1,000 units`,
        { row, column: "per_usd", value: perUsd },
      ),
    );
  }
}
