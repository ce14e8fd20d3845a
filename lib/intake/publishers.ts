import { exchangeNamed, type Exchange } from "../market/exchanges";
import { foldHeader, parseHeader } from "./layout/headers";
import listed from "./publishers.json" with { type: "json" };

type Terms = Readonly<Record<string, string | undefined>>;

/** What one vendor, exchange or bank writes. `publishers.json` lists them. Each list in a text is joined by commas. */
export interface Publisher {
  name: string;
  /** By our column, or by `kind.column`, headers that mean it in anybody's file. One of them marks a file as this publisher's. */
  headers?: Terms;
  /** Other headers that mark its files. Those joined by `+` must all be there. */
  recognisedBy?: string;
  /** Headers that mean our columns only in its files. */
  alsoHeaders?: Terms;
  /** By header, the units that its files leave unsaid. With "or", a person is asked. */
  units?: Terms;
  /** By our column, and then by our value, how its files spell it. */
  values?: Readonly<Record<string, Terms | undefined>>;
  /** Cells that mean that there is no value. `*` stands for any text. */
  noValue?: string;
  /** Cells that mean that the download did not finish. */
  unfinished?: string;
  /** An exchange of the country whose lines its files list. */
  exchange?: string;
  /** Patterns for its tickers, with the groups `code` and `exchange`. */
  tickers?: readonly string[];
  /** By an exchange in `exchanges.json`, its own codes for it. */
  exchanges?: Terms;
  /** A pattern for the header of one line's column, with the groups `id`, `field` and `currency`. */
  series?: string;
  /** How it names exchange rates: `{quote}` per `{base}`, or one `{market}` against the dollar as dealers quote it. */
  rates?: readonly string[];
  /** Rates that it names by a code, each as `base/quote`. */
  rateSeries?: Terms;
  /** A pattern for the name of a currency that it marks as being quoted in US dollars. */
  inDollars?: string;
  /** The currency in which its files price the others. */
  ratesIn?: string;
  /** A pattern for what it adds to a ticker to name a file. */
  fileNames?: string;
}

export const PUBLISHERS: readonly Publisher[] = listed;

export const itemsOf = (list: string | undefined): string[] => list?.split(", ") ?? [];

const SIGNS = PUBLISHERS.map((publisher) => ({
  publisher,
  groups: [...Object.values(publisher.headers ?? {}), publisher.recognisedBy]
    .flatMap(itemsOf)
    .map((group) => group.split(" + ").map(foldHeader)),
}));

/** Those whose file this could be, by its headers. */
export function publishersOf(headers: readonly string[]): Publisher[] {
  const keys = new Set(headers.flatMap((header) => parseHeader(header).readings.map(({ key }) => key)));
  return SIGNS.filter(({ groups }) => groups.some((group) => group.every((key) => keys.has(key)))).map(
    ({ publisher }) => publisher,
  );
}

export function exchangeByCode({ exchanges = {} }: Publisher, code: string): Exchange | undefined {
  return exchangeNamed(Object.keys(exchanges).find((name) => itemsOf(exchanges[name]).includes(code)) ?? "");
}

/** A pattern for a list in which `*` stands for any text. */
export function wildcards(list: readonly string[]): string {
  return list.map((item) => item.replace(/[$^.+?()[\]|\\]/g, "\\$&").replaceAll("*", ".*")).join("|");
}
