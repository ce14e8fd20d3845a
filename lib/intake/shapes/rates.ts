import { addDays, type CalendarDate } from "../../market/calendar-date";
import { parseCurrency } from "../../market/currency";
import { exact, ONE, toDecimal, type Decimal, type Exact } from "../../market/exact";
import { groupBy } from "../../market/group-by";
import type { Draft, Part } from "../part";
import { fileProblem, fileWarning, Unreadable, type Problems } from "../problem";
import { currenciesWithin, type Quotation } from "../values/quotations";
import type { Units } from "../values/units";
import { currenciesNear, timesUnusual } from "../values/usual-rates";
import { DIRECTIONS, settleDirection, warnOfUnits } from "./rate-direction";
import { powerOfTen } from "./row-units";

const DAYS_KEPT = 100;
/** A rate within this factor of the usual one is likely, and one beyond its square is not. */
const NEAR = 2.5;

/** One row's rate, for one unit. */
interface Leg extends Quotation {
  draft: Draft;
  rate?: Exact;
}

interface Fields {
  currency?: Quotation;
  baseCurrency?: string;
  quoteCurrency?: string;
  perUsd?: Decimal;
  usdPer?: Decimal;
  rate?: Decimal;
  unit?: Units;
  date?: CalendarDate;
}

/** Turns every way of quoting rates into units per US dollar. Where the direction is in doubt, it asks. */
export function shapeRates(part: Part, problems: Problems, on?: CalendarDate): void {
  const { understood, answers } = part;
  const { per_usd, usd_per, rate, ...others } = understood.columns;
  const source = per_usd ?? usd_per ?? rate;
  const named = others.currency ?? others.base_currency ?? others.quote_currency;
  understood.columns = { ...others, ...(named && { currency: named }), ...(source && { per_usd: source }) };
  if (part.wide && on) part.drafts = nearTo(on, part.drafts);

  let legs = part.drafts.map((draft) => legOf(draft, part, problems));
  followConvention(legs, problems);
  const home = againstHome(legs, part);
  if (home) legs = legs.filter(({ base, quote }) => base !== quote);
  else if (part.wide) legs = legs.filter(({ currency }) => currency !== "USD");
  // A rate for 100 of a currency is its price.
  if (legs.some(({ currency, per }) => currency && per))
    for (const leg of legs)
      if (leg.currency) Object.assign(leg, { base: leg.currency, quote: "USD", currency: undefined });
  const stated = legs.every(({ currency }) => !currency || currency === "USD");
  const { kept, crossed } = throughDollar(legs, problems);
  part.drafts = kept;
  if (crossed && source)
    understood.columns.per_usd = {
      ...source,
      note: `crossed through the US dollar${home ? `, from rates against ${home}` : ""}`,
    };
  settleDirection(part, stated, home ? "as-written" : answers.rates, problems);
  if (!per_usd) warnOfUnits(part, problems);
}

/** A wide table goes back decades, and a review needs only the weeks around its dates. */
function nearTo(on: CalendarDate, drafts: Draft[]): Draft[] {
  const dateOf = ({ fields }: Draft): string => (fields as Fields).date ?? "";
  const latest = drafts.reduce((last, draft) => (dateOf(draft) > last ? dateOf(draft) : last), "");
  if (!latest) return drafts;
  const [from, to] = [addDays(on < latest ? on : latest, -DAYS_KEPT), addDays(on, DAYS_KEPT)];
  const near = drafts.filter((draft) => dateOf(draft) >= from && dateOf(draft) <= to);
  return near.length > 0 ? near : drafts;
}

function legOf(draft: Draft, { units, quotation = {}, understood }: Part, problems: Problems): Leg {
  const {
    currency: named = {},
    baseCurrency,
    quoteCurrency,
    perUsd,
    usdPer,
    rate,
    unit = {},
    date,
  } = draft.fields as Fields;
  draft.fields = date === undefined ? {} : { date };
  draft.bad &&= [...draft.bad, "perUsd"];
  // In a column of units, a number says how much of the currency is priced. Over a wide table, it multiplies.
  const multiplies = !understood.columns.unit;
  const per =
    (named.per || quotation.per || 0) +
    (unit.per ?? 0) +
    (multiplies ? 0 : named.per ? 0 : (unit.scale ?? 0));
  const headed = units.rate?.per ?? units.usd_per?.per;
  const written = perUsd ?? usdPer ?? rate;
  const leg = {
    draft,
    per: per || headed,
    rate:
      written === undefined
        ? undefined
        : exact(written).mul(powerOfTen((multiplies ? (unit.scale ?? 0) : 0) - (headed ? 0 : per))),
  };
  const own = named.currency ?? (named.base === "USD" ? named.quote : named.base);
  if (perUsd !== undefined && per > 0) {
    problems.add(
      fileProblem(draft.file, "is given for many units, which a rate per US dollar cannot be", {
        row: draft.row,
        column: "per_usd",
        value: perUsd,
      }),
    );
    draft.bad = ["perUsd"];
  }
  const isOwn = named.currency !== undefined || named.base === "USD" || named.quote === "USD";
  if (perUsd !== undefined && isOwn) return { ...leg, base: "USD", quote: own };
  if (usdPer !== undefined && isOwn) return { ...leg, base: own, quote: "USD" };
  if (named.base && named.quote) return { ...named, ...leg };
  const [base, quote] = [baseCurrency ?? quotation.base, quoteCurrency ?? quotation.quote];
  if (base && quote) return { ...leg, base, quote };
  if (!own) return { ...leg, currency: base ?? quote };
  if (base || quote) return { ...leg, base: base ?? own, quote: quote ?? own };
  const priced = units.rate?.currency;
  if (!priced || priced === "USD") return { ...leg, currency: own };
  return { ...leg, base: priced === own ? "USD" : own, quote: priced };
}

const isLikely = (base: string, quote: string, rate: Exact): boolean =>
  timesUnusual(base, quote, Number(toDecimal(rate))) < NEAR;
const isUnlikely = (base: string, quote: string, rate: Exact): boolean =>
  timesUnusual(base, quote, Number(toDecimal(rate))) > NEAR ** 2;

/** Dealers write won per dollar as USD/KRW, and some banks as KRW/USD. A file keeps to one way, which its rates show. */
function followConvention(legs: readonly Leg[], problems: Problems): void {
  const pairs = legs.filter(({ byConvention }) => byConvention);
  const samples = [
    ...new Map(pairs.filter(({ rate }) => rate).map((leg) => [`${leg.base}${leg.quote}`, leg])).values(),
  ];
  const shows = ({ base = "", quote = "", rate = ONE }: Leg): boolean =>
    isLikely(base, quote, rate) && isUnlikely(quote, base, rate);
  const turned = samples.find((leg) => shows({ ...leg, base: leg.quote, quote: leg.base }));
  if (!turned || samples.some(shows)) return;
  const { draft, base, quote } = turned;
  problems.add(
    fileWarning(
      draft.file,
      `is ${base} per ${quote}, by the size of its rate, and the file's other pairs were read in the same way`,
      { row: draft.row, column: "currency", value: `${base}/${quote}` },
    ),
  );
  for (const leg of pairs) [leg.base, leg.quote] = [leg.quote, leg.base];
}

/** Where the dollar has a rate of its own, the others are against some home currency too. Returns that, having filled it in. */
function againstHome(legs: readonly Leg[], { answers, publishers, notes }: Part): string | null {
  const single = legs.filter(({ currency }) => currency);
  const dollar = single.find(({ currency, rate }) => currency === "USD" && rate && !rate.equals(ONE));
  if (!dollar?.rate) return null;
  const sameDay = single.filter(
    ({ draft, currency, rate }) =>
      rate && currency !== "USD" && draft.fields.date === dollar.draft.fields.date,
  );
  const perDollar = dollar.rate;
  const likely = (asPrice: boolean): number =>
    sameDay.filter(({ currency = "", rate = ONE }) =>
      isLikely("USD", currency, asPrice ? perDollar.div(rate) : rate.div(perDollar)),
    ).length;
  const byCurrency = groupBy(single, ({ currency }) => currency);
  const unit = [...byCurrency].find(([, own]) => own.every(({ rate }) => rate?.equals(ONE)))?.[0];
  const fitsDollar = (code = ""): boolean => isLikely("USD", code, perDollar) && !byCurrency.has(code);
  const published = publishers.find(({ ratesIn }) => fitsDollar(ratesIn))?.ratesIn;
  const [asPrices, asUnits] = [likely(true), likely(false)];
  const arePrices =
    published !== undefined ||
    single.some(({ per }) => per) ||
    (asPrices !== asUnits
      ? asPrices > asUnits
      : DIRECTIONS.includes(answers.rates ?? "")
        ? answers.rates === "inverted"
        : null);
  const figure = Number(toDecimal(perDollar));
  const isEuro =
    !arePrices && !byCurrency.has("EUR") && byCurrency.has("GBP") && figure > 0.8 && figure < 1.65;
  const near =
    arePrices === null
      ? [...currenciesNear(figure), ...currenciesNear(1 / figure)]
      : currenciesNear(arePrices ? figure : 1 / figure);
  const fitting = [...new Set(near)].filter((code) => code !== "USD" && !byCurrency.has(code));
  const [noted, rival] = currenciesWithin(notes).filter((code) => fitting.includes(code));
  const home =
    unit ??
    parseCurrency(answers.base ?? "") ??
    published ??
    (rival ? undefined : noted) ??
    (isEuro ? "EUR" : null);
  if (!home)
    throw new Unreadable("its rates are against a currency that it does not name", {
      key: "base",
      choices: (fitting.length > 0 ? fitting : ["EUR", "GBP"]).map((code) => [code, `Against ${code}`]),
    });
  const [fitsPrice, fitsUnits] = [timesUnusual("USD", home, figure), timesUnusual(home, "USD", figure)];
  const prices =
    arePrices ??
    (isEuro
      ? false
      : Math.max(fitsPrice / fitsUnits, fitsUnits / fitsPrice) > NEAR
        ? fitsPrice < fitsUnits
        : null);
  if (prices === null)
    throw new Unreadable("the file does not say which way round its rates are", {
      key: "rates",
      choices: [
        ["as-written", `One ${home} buys ${figure} US dollars`],
        ["inverted", `A US dollar buys ${figure} ${home}`],
      ],
    });
  for (const leg of single)
    Object.assign(leg, {
      base: prices ? leg.currency : home,
      quote: prices ? home : leg.currency,
      currency: undefined,
    });
  return home;
}

/** Gives each row its currency and its rate per dollar. A pair without the dollar goes through that day's rate for one of its sides. */
function throughDollar(legs: readonly Leg[], problems: Problems): { kept: Draft[]; crossed: boolean } {
  const isCross = ({ base, quote }: Leg): boolean => base !== undefined && base !== "USD" && quote !== "USD";
  const crossed = legs.some(isCross);
  const keyOf = ({ draft }: Leg, currency = ""): string => `${String(draft.fields.date)} ${currency}`;
  const known = new Map<string, Exact>();
  const settle = (
    { draft }: Leg,
    currency: string | undefined,
    perUsd: Exact | undefined,
    places: number,
  ): void => {
    Object.assign(draft.fields, currency && { currency }, perUsd && { perUsd: toDecimal(perUsd, places) });
  };
  for (const leg of legs.filter((other) => !isCross(other))) {
    const { currency, base, quote, rate } = leg;
    const isTurned = base !== undefined && base !== "USD";
    const [own, perUsd] = isTurned ? [base, rate && ONE.div(rate)] : [currency ?? quote, rate];
    settle(leg, own, perUsd, isTurned ? 14 : 30);
    if (crossed && perUsd) known.set(keyOf(leg, own), perUsd);
  }
  const anchors = new Set([...known.keys()].map((key) => key.slice(-3)));
  const dropped = new Set<Leg>();
  for (const leg of legs.filter(isCross)) {
    const { base = "", quote = "", rate, draft } = leg;
    const [ofBase, ofQuote] = [known.get(keyOf(leg, base)), known.get(keyOf(leg, quote))];
    if (!anchors.has(base) && !anchors.has(quote)) {
      problems.add(
        fileProblem(
          draft.file,
          "is not a rate against the US dollar, and the file has none by which to cross it",
          { row: draft.row, column: "currency", value: `${base}/${quote}` },
        ),
      );
      draft.bad = ["currency", "perUsd"];
    } else if (ofBase && !ofQuote) settle(leg, quote, rate?.mul(ofBase), 10);
    else if (ofQuote && !ofBase) settle(leg, base, rate && ofQuote.div(rate), 10);
    else dropped.add(leg);
  }
  const [first] = dropped;
  if (first)
    problems.add(
      fileWarning(
        first.draft.file,
        `${dropped.size === 1 ? "was" : `with ${dropped.size - 1} more, was`} left out, because on its day both currencies have a rate against the US dollar, or neither has`,
        {
          row: first.draft.row,
          column: "currency",
          value: `${first.base}/${first.quote}`,
        },
      ),
    );
  return { kept: legs.filter((leg) => !dropped.has(leg)).map(({ draft }) => draft), crossed };
}
