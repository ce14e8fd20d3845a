import type { Exchange } from "../../market/exchanges";
import { exchangeByCode, PUBLISHERS } from "../publishers";

const FORMS = PUBLISHERS.flatMap((publisher) =>
  (publisher.tickers ?? []).map((pattern) => ({
    pattern: new RegExp(pattern),
    publisher,
    known: new Map<string, Exchange | undefined>(),
  })),
);
const FILE_ENDINGS = PUBLISHERS.flatMap(({ fileNames }) => (fileNames ? new RegExp(fileNames) : []));

/** A vendor's ticker, such as `700 HK Equity` or `0700.HK`, as the exchange and its own code. */
export function parseTicker(id: string): { code: string; exchange: Exchange } | null {
  for (const { pattern, publisher, known } of id.length <= 40 ? FORMS : []) {
    const { code, exchange: suffix } = pattern.exec(id)?.groups ?? {};
    if (!code || !suffix) continue;
    if (!known.has(suffix)) known.set(suffix, exchangeByCode(publisher, suffix));
    const exchange = known.get(suffix);
    if (exchange) return { code, exchange };
  }
  return null;
}

/** Whether a header or a name is written as tickers are, and not as a word. */
export function looksLikeTicker(text: string): boolean {
  return /^[A-Z\d^@][A-Z\d.:=&/_ -]{0,24}( Equity)?$/.test(text) || /^\w+\.[A-Z]{1,3}$/.test(text);
}

/** What a file is named for, without its extensions, its dates and what sites add. */
export function subjectOfFile(name: string): string {
  const stem = name
    .replace(/(\.(csv|tsv|txt|prn|xlsx?|gz))+$/i, "")
    .replace(/ \(\d+\)$/, "")
    .replace(/([-_ ](19|20)\d\d[-_.]?\d\d[-_.]?\d\d)+$/, "");
  return FILE_ENDINGS.reduce((rest, ending) => rest.replace(ending, ""), stem);
}
