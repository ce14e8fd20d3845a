import { addDays, type CalendarDate } from "../../market/calendar-date";
import { parseCurrency } from "../../market/currency";
import { exact, ONE, toDecimal, type Decimal } from "../../market/exact";
import { isPlausibleRate } from "../../market/exchange-rates";
import { currencyOrPair, positive } from "../cells";
import type { GridRow } from "../formats/grid";
import type { LocatedColumn } from "../layout/locate-columns";
import { has, type Draft, type Part } from "../part";
import { fileProblem, Unreadable, type Problems } from "../problem";

const WIDE = "rate of ";
const DAYS_KEPT = 100;

export function isRateHeader(cell: string): boolean {
  return /^[A-Z]{3}/.test(cell.trim()) && typeof currencyOrPair(cell.trim()) === "string";
}

/** In a wide table, each currency has a column. */
export function wideRateColumns({ cells }: GridRow): LocatedColumn[] {
  return cells.flatMap((cell, source) => {
    const name = WIDE + String(currencyOrPair(cell.trim()));
    return isRateHeader(cell)
      ? { read: positive, field: name, name, source, header: cell.trim(), units: {} }
      : [];
  });
}

const invert = (rate: Decimal): Decimal => toDecimal(ONE.div(exact(rate)), 14);

/** Turns every way of quoting rates into units per US dollar. Where the direction is in doubt, it asks. */
export function shapeRates(part: Part, problems: Problems, on?: CalendarDate): void {
  const { understood, answers } = part;
  const isWide = Object.keys(understood.columns).some((name) => name.startsWith(WIDE));
  const stated = !isWide && (has(part, "per_usd") || has(part, "usd_per"));
  if (isWide) unfold(part, on);
  const { columns } = understood;
  const source = columns.per_usd ?? columns.usd_per ?? columns.rate;
  if (!source) return;
  columns.per_usd = source;
  delete columns.usd_per;
  delete columns.rate;

  let paired = true;
  for (const draft of part.drafts) {
    const { usdPer, rate, ...rest } = draft.fields as Record<string, string | undefined>;
    const [base = "", quote] = rest.currency?.split("/") ?? [];
    if (quote && base !== "USD" && quote !== "USD") {
      problems.add(
        fileProblem(draft.file, "is not a rate against the US dollar", {
          row: draft.row,
          column: "currency",
          value: rest.currency,
        }),
      );
      draft.bad = ["currency"];
    }
    paired &&= quote !== undefined;
    const perUsd = rest.perUsd ?? (usdPer ? invert(usdPer) : rate && quote === "USD" ? invert(rate) : rate);
    draft.fields = {
      ...rest,
      ...(rest.currency && { currency: base === "USD" ? (quote ?? base) : base }),
      ...(perUsd && { perUsd }),
    };
    draft.bad &&= [...draft.bad, "perUsd"];
  }
  settleDirection(
    part,
    stated || paired || source.note?.startsWith("crossed") === true,
    answers.rates,
    problems,
  );
}

function settleDirection(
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

/** A wide table with a column for the dollar is against some other currency, as the ECB's is against the euro. */
function unfold(part: Part, on: CalendarDate | undefined): void {
  const { understood, answers } = part;
  const names = Object.keys(understood.columns).filter((name) => name.startsWith(WIDE));
  const dollars = part.drafts.flatMap(({ fields }) =>
    fields[`${WIDE}USD`] ? Number(fields[`${WIDE}USD`]) : [],
  );
  const crossed = dollars.some((rate) => rate !== 1);
  const isEuro = !names.includes(`${WIDE}EUR`) && dollars.every((rate) => rate > 0.8 && rate < 1.65);
  const unit = names
    .find((name) => part.drafts.every(({ fields }) => fields[name] === "1"))
    ?.slice(WIDE.length);
  const base =
    unit ?? parseCurrency(answers.base ?? "") ?? (isEuro && names.includes(`${WIDE}GBP`) ? "EUR" : null);
  if (crossed && !base)
    throw new Unreadable("its rates are against a currency that it does not name", {
      key: "base",
      choices: ["EUR", "GBP", "CHF", "AUD", "CAD", "SGD"]
        .filter((code) => !names.includes(WIDE + code))
        .map((code) => [code, `Units per ${code}`]),
    });

  // Such a table goes back decades, and a review needs only the weeks around its dates.
  const latest = part.drafts.reduce(
    (last, { fields }) => (typeof fields.date === "string" && fields.date > last ? fields.date : last),
    "",
  );
  const [from, to] =
    on && latest ? [addDays(on < latest ? on : latest, -DAYS_KEPT), addDays(on, DAYS_KEPT)] : ["", ""];
  const near = part.drafts.filter(
    ({ fields }) => typeof fields.date === "string" && fields.date >= from && fields.date <= to,
  );
  part.drafts = (near.length > 0 ? near : part.drafts).flatMap(({ fields, ...place }) => {
    const dollar = crossed ? (fields[`${WIDE}USD`] as Decimal | undefined) : "1";
    const given = names.flatMap((name) =>
      fields[name] && name !== `${WIDE}USD` && name !== WIDE + base
        ? [[name.slice(WIDE.length), fields[name] as Decimal] as const]
        : [],
    );
    if (dollar === undefined) return [];
    const divisor = exact(dollar);
    return [...given, ...(crossed && base ? [[base, "1"] as const] : [])].map(([currency, rate]): Draft => ({
      ...place,
      fields: {
        currency,
        rate: crossed ? toDecimal(exact(rate).div(divisor), 10) : rate,
        ...(fields.date !== undefined && { date: fields.date }),
      },
    }));
  });
  const note = crossed ? `crossed through the USD column, from units per ${base}` : undefined;
  understood.columns = {
    ...(understood.columns.date && { date: understood.columns.date }),
    currency: { note: `from ${names.length} headers` },
    rate: { note },
  };
  understood.headers = understood.headers.filter((header) => !isRateHeader(header));
}
