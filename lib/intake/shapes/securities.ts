import { majorCurrency, partsOfMajor } from "../../market/currency";
import { exact, toDecimal, type Decimal } from "../../market/exact";
import type { Line } from "../../market/line";
import { has, type Draft, type Part } from "../part";
import { fileProblem, type Problems } from "../problem";
import { currenciesOf } from "../values/numbers";

const lineOf = ({ fields }: Draft): Partial<Line> & { marketCap?: Decimal } => fields;

/** A price in one currency under the code of another would be wrong by the rate between them. */
export function checkPriceCurrency({ drafts, units, understood }: Part, problems: Problems): void {
  const headed = units.price?.currency;
  const clash = headed && drafts.find((draft) => (lineOf(draft).currency ?? headed) !== headed);
  if (clash)
    problems.add(
      fileProblem(
        clash.file,
        `the prices are headed ${JSON.stringify(understood.columns.price?.header)}; set the currency to ${headed}, or choose another column of prices`,
        { row: clash.row, column: "currency", value: lineOf(clash).currency },
      ),
    );
  for (const draft of drafts) {
    const { sign, file, row } = draft;
    const { currency } = lineOf(draft);
    // Cents have been brought to whole units, whether or not the currency says cents too.
    if (currency && (units.price?.scale ?? 0) < 0)
      draft.fields.currency = majorCurrency(currency) ?? currency;
    if (sign && currency && !currenciesOf(sign).includes(currency))
      problems.add(
        fileProblem(file, `is marked ${sign}, but the line's currency is ${currency}`, {
          row,
          column: "price",
          value: sign,
        }),
      );
  }
}

const WHOLE_FROM = 100_000n;

/** Shares from a market cap, which is in pounds even where the price is in pence. */
export function sharesFromCap(part: Part, problems: Problems): void {
  const { drafts, understood, units } = part;
  const { market_cap: column, ...others } = understood.columns;
  if (!column) return;
  const needed = !has(part, "shares");
  understood.columns = needed
    ? {
        ...others,
        shares: {
          ...column,
          fromCap: true,
          note: ["market cap ÷ price", column.note].filter(Boolean).join(", "),
        },
      }
    : others;
  const headed = units.market_cap?.currency;
  const isForeign = (draft: Draft): boolean => {
    const [mark = headed, { currency }] = [draft.capSign, lineOf(draft)];
    return (
      mark !== undefined &&
      currency !== undefined &&
      !currenciesOf(mark).includes(majorCurrency(currency) ?? currency)
    );
  };
  const clash = needed && drafts.find(isForeign);
  if (clash) {
    const { id, currency } = lineOf(clash);
    problems.add(
      fileProblem(
        clash.file,
        `the market cap is in ${clash.capSign ?? headed} and ${id} is priced in ${currency}, so shares cannot be worked out from them`,
        { row: clash.row, column: "shares" },
      ),
    );
  }

  for (const draft of drafts) {
    const { marketCap, ...line } = lineOf(draft);
    draft.fields = line;
    if (!needed) continue;
    if (draft.bad?.some((field) => field === "marketCap" || field === "price")) draft.bad.push("shares");
    if (!marketCap || marketCap === "0" || !line.price) continue;
    const shares = exact(marketCap)
      .div(exact(line.price))
      .mul(BigInt(partsOfMajor(line.currency ?? "")));
    draft.fields.shares = toDecimal(shares, line.price !== "1" && shares.n >= WHOLE_FROM * shares.d ? 0 : 12);
  }
}
