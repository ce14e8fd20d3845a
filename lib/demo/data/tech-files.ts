import type { SourceFile } from "../../intake/read-table";
import type { InputName } from "../../snapshot/inputs";
import { LEFT_THE_UNDERLYING, techUniverse, type TechUniverse } from "./tech-universe";

export type DemoFiles = Partial<Record<InputName, SourceFile>>;

const upTo = (last: number): number[] => Array.from({ length: last }, (_, position) => position + 1);

export function korea(): TechUniverse {
  return techUniverse({
    seed: 20,
    idPrefix: "DK",
    country: "KR",
    listedIn: "KR",
    currency: "KRW",
    perUsd: 1380,
    underlying: "all-world;asia-pacific",
    sections: ["KOSPI", "KOSPI", "KOSDAQ"],
    juniorSection: "KONEX",
    price: 90_000,
    tick: 50,
  });
}

function southbound(): TechUniverse {
  return techUniverse({
    seed: 852,
    idPrefix: "DH",
    country: "CN",
    listedIn: "HK",
    currency: "HKD",
    perUsd: 7.8,
    underlying: "southbound",
    sections: ["Main Board"],
    juniorSection: "GEM",
    price: 80,
    tick: 0.05,
  });
}

/** Company 12 enters and company 28 leaves. */
export function earlierKoreaFiles(): DemoFiles {
  const market = korea();
  const securities = market.securities({
    order: [1, 2, 4, 3, 5, 6, 8, 7, 9, 10, 11, 13, 12, 16, 17, 14, 19, 21, 15, 24, 23, 25],
    level: 0.93,
    beforeIssue: 9,
  });
  const members = market.members([...upTo(11), 13, 16, 17, 19, 21, 23, 24, 25, 28]);
  return { securities, members, fx: market.rates(), cappingPrices: market.cappingPrices(securities) };
}

/** After the earlier review: 14th and 15th enter, 25th leaves, and 24th makes way. */
export function currentKoreaFiles(): DemoFiles {
  const market = korea();
  const securities = market.securities();
  return { securities, fx: market.rates(), cappingPrices: market.cappingPrices(securities) };
}

/** 12th and 15th enter and three members leave, so that 16th is needed too. No market column, so a waiver is due. */
export function southboundFiles(): DemoFiles {
  const market = southbound();
  const securities = market.securities({ without: "market" });
  const members = market.members([...upTo(11), 13, 14, 17, 18, 20, 24, 25, 31, LEFT_THE_UNDERLYING]);
  return { securities, members, fx: market.rates(), cappingPrices: market.cappingPrices(securities) };
}
