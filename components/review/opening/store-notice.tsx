import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { daysBetween } from "@/lib/market/calendar-date";
import type { StoreOffer } from "@/lib/queries/data/store-offers";
import type { ReviewDates } from "@/lib/rulebook/review-calendar";
import { day } from "@/lib/wording/format";
import { storeAges } from "@/lib/wording/market-data";

/** A long weekend can lie between the last close and a cut-off. */
const FRESH_DAYS = 4;

const TITLES = {
  securities: "securities",
  closes: "closes",
  fx: "exchange rates",
  volumes: "volumes",
} as const;

/** Says, before a review is opened, what it would take from the market data. */
export function StoreNotice({
  offer,
  inputs,
  dates,
  uploaded,
}: {
  offer: StoreOffer;
  inputs: readonly string[];
  dates: ReviewDates;
  uploaded: readonly string[];
}): ReactNode {
  if (uploaded.includes("securities"))
    return <Notice>With a securities file of its own, the review takes nothing from the market data.</Notice>;
  const parts = (Object.keys(TITLES) as (keyof typeof TITLES)[]).flatMap((name) => {
    const date = offer[name];
    const isUsed = name === "closes" || inputs.includes(name);
    return date && isUsed && !uploaded.includes(name) ? { title: TITLES[name], date } : [];
  });
  const isOld = !offer.closes || daysBetween(offer.closes, dates.cutOff) > FRESH_DAYS;
  const { capping } = dates;
  return (
    <Notice tone={isOld ? "caution" : "good"}>
      <strong className="font-semibold">
        {isOld ? "The closes of the cut-off have not been loaded." : "It needs no upload."}
      </strong>{" "}
      It takes the market data as of {day(dates.cutOff)}: {storeAges({ on: dates.cutOff, parts }).join("; ")}.{" "}
      {capping &&
        inputs.includes("cappingPrices") &&
        !uploaded.includes("cappingPrices") &&
        (offer.cappingPrices
          ? `It is capped on the closes of ${day(offer.cappingPrices)}.`
          : `Its weights are indicative until the closes of ${day(capping)} are loaded.`)}
    </Notice>
  );
}
