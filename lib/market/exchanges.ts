import listed from "./exchanges.json" with { type: "json" };

export interface Exchange {
  /** Its MIC, where it has one. */
  code: string;
  country: string;
  /** Set if it quotes all its shares in whole units of one currency. */
  currency?: string;
  /** The board that its name stands for. Not set if it has several that rules tell apart. */
  market?: string;
  /** The length of its numeric codes, if they can start with a zero. */
  digits?: number;
  names?: string;
}

export const EXCHANGES: readonly Exchange[] = listed;

const foldName = (name: string): string =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_.-]/g, "");

const BY_NAME = new Map(
  EXCHANGES.flatMap((exchange) =>
    [exchange.code, exchange.market ?? [], exchange.names?.split(", ") ?? []]
      .flat()
      .map((name) => [foldName(name), exchange]),
  ),
);

/** By its code, its board or any other of its names. */
export function exchangeNamed(name: string): Exchange | undefined {
  return BY_NAME.get(name) ?? BY_NAME.get(foldName(name));
}

/** Whether a market such as `XHKG` says only which exchange a line is on, and not which of its boards. */
export function lacksBoard(market: string, country?: string): boolean {
  const exchange = exchangeNamed(market);
  return (
    exchange !== undefined &&
    exchange.market === undefined &&
    exchange.country === (country ?? exchange.country)
  );
}
