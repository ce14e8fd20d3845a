import type { Reason, EventRuling } from "../events/treatment";
import { countryName } from "../market/country";
import type { Offering } from "../market/market-event";
import { OFFERING_NAMES } from "./explain-event";
import { explainFailure } from "./explain-failure";
import { rankedFigure } from "./explain-verdict";
import {
  counted,
  day,
  grouped,
  hundredths,
  noticeOf,
  ordinal,
  percent,
  percentAgainst,
  threshold,
  together,
  usd,
  usdAgainst,
} from "./format";
import { columnTitle, inputName } from "./input-names";

const PLAIN = {
  "next-day": "It leaves on the business day after the announcement, once any new shares are listed",
  "same-day": "It leaves on the same day",
  decided: "The date and the price are for the index manager to decide",
  vacancy: "Its place stays empty until the next review, and the other members share its weight",
  "pending-reserve": "A review has yet to take effect, so its new reserve list is used",
  waits: "It waits for the next review",
  "none-ranked": "No eligible company is left outside the index, so the place stays open",
  "no-reserve": "The reserve list is empty, so the place stays open",
  cancelled: "It has gone, so the review's addition of it is cancelled",
  "carried-over": "The review had not allowed for this, so it is carried over to the review's lines",
  "after-determination": "This quarter's changes had been determined, so it waits for the next",
  "receipt-waits": "A receipt and its shares are never both held, so it waits for a full review",
  "no-levels": "No fast-entry levels have been published for its region",
  "china-a": "An A share cannot be a fast entrant",
  demutualised:
    "A demutualisation waits a month, and joins only if someone records that it has proved liquid",
  "review-week": "It would join in a review week, so it joins with the review's changes",
  "not-covered": "No rule of this index removes it for that before a review",
  "kept-to-review": "Its new subsector does not qualify, but it stays until a review tests it",
  quarterly: "The change is made on the quarter's effective day",
  "in-time": "It was announced by the capping date, so the review's capping allows for it",
  "too-late": "It was announced after the capping date, so the capping factors stay as they are",
  "held-at-price": "It stays at the price at which dealing stopped, unless someone decides to delete it",
  "newer-data": "By then another event or a securities file gives a later figure, which stands",
  "newer-review": "By then a review on later data is in force, so its figures stand",
} as const;

const LEVELS = { full: "full cap", investable: "investable cap", large: "full cap" };

/** One plain sentence with the numbers and the clause. */
export function explainReason(reason: Reason): string {
  return `${sentence(reason)}, rule ${reason.clause}`;
}

function sentence(reason: Reason): string {
  switch (reason.kind) {
    case "acceptance":
      return `Acceptances are ${percentAgainst(reason.measured, reason.threshold)}; it ${reason.met ? "leaves at" : "stays until they reach"} ${threshold(reason.threshold)}`;
    case "share-change":
      return `Its shares differ by ${percentAgainst(reason.measured, reason.threshold)}; a quarterly update needs more than ${threshold(reason.threshold)}`;
    case "float-change":
      return `Its float differs by ${percentAgainst(reason.measured, reason.threshold).replace("%", " points")}; a quarterly update needs more than ${hundredths(reason.threshold)}`;
    case "large-change":
      return `The change is ${percentAgainst(reason.measured, reason.threshold)} and worth ${usdAgainst(reason.value, reason.limit)}; from ${threshold(reason.threshold)} or ${usd(reason.limit)} it is made between quarters, at ${noticeOf(reason.days, "day")}`;
    case "float-band":
      return `A float of ${percent(reason.float)} ${reason.met ? "moves it to" : "leaves it at"} ${threshold(reason.investability)}`;
    case "follows":
      return `It follows ${reason.index}, which ${reason.acts ? "makes the same change on the same day" : "makes no such change"}`;
    case "absorbed":
      return `${reason.name} is a member, and stays`;
    case "successor":
      return `${reason.name} is eligible, and takes the place`;
    case "out-of-reach":
      return `${reason.name} cannot join, because of “${reason.since}”`;
    case "listings":
      return `${reason.name} now has ${counted(reason.count, "listing")} in the index, which sets its 1/n factor`;
    case "stays":
      return `${reason.name} stays until the next review`;
    case "unknown":
      return `${reason.name} cannot take the place, because neither a review nor this event gives its country, currency, price and shares`;
    case "no-rate":
      return `It cannot be valued until an exchange rate for ${reason.currency} is loaded`;
    case "ineligible":
      return `${reason.name} does not qualify. ${explainFailure(reason.evidence)}`;
    case "not-tested":
      return `${reason.name} was not tested on ${together(reason.needs.map(inputName))}, which the event does not give`;
    case "reserve":
      return `At the close on ${day(reason.on)} the reserves rank ${together(reason.ranking.map(({ name, cap }) => `${name} (${usd(cap)})`))}${reason.oldest ? `. That close is not loaded for all of them, so prices as old as ${day(reason.oldest)} stand in` : ""}`;
    case "refilled":
      return `The reserve list has run low, so ${together(reason.names)} ${reason.names.length > 1 ? "join" : "joins"} it`;
    case "off-reserve":
      return `${together(reason.names)} ${reason.names.length > 1 ? "leave" : "leaves"} the reserve list`;
    case "outranks":
    case "above-smallest":
      return `${reason.name}, at ${usdAgainst(reason.cap, reason.otherCap)}, is ${reason.met ? "" : "not "}larger than the ${reason.kind === "outranks" ? "best reserve" : "smallest member"}, ${reason.other}, at ${usdAgainst(reason.otherCap, reason.cap)}`;
    case "next-ranked":
      return `At the close on ${day(reason.on)} the best outside the index ${reason.ranking.length > 1 ? "are" : "is"} ${together(reason.ranking.map(({ name, cap, rankedOn }) => `${name} (${rankedOn ? `${columnTitle(rankedOn.column)} ${rankedFigure(rankedOn)}` : usd(cap)})`))}`;
    case "moves-up":
      return `${reason.name} joins ${reason.other}, which is higher on the ladder`;
    case "takes-weight":
      return `${reason.name} takes the weight of ${reason.other ?? "the average member"}${reason.weighting ? ` in ${reason.weighting}` : ""}`;
    case "reweighted":
      return reason.met
        ? `The weights of ${reason.name} are set again by its rules, at the closes of ${day(reason.on)}`
        : `At the closes of ${day(reason.on)} no weights of ${reason.name} can meet its limits, so none is changed`;
    case "smallest":
      if (reason.rankedOn)
        return `${reason.name}, at ${rankedFigure(reason.rankedOn)}, ranks last by ${columnTitle(reason.rankedOn.column)} at the close on ${day(reason.on)}`;
      return `${reason.name}, at ${usd(reason.cap)}, is the smallest member at the close on ${day(reason.on)}`;
    case "entry-rank":
      return `At ${usd(reason.cap)} it ranks ${ordinal(reason.rank)}; fast entry is at ${ordinal(reason.within)} or above`;
    case "country-share":
      return `It is worth ${percentAgainst(reason.measured, reason.threshold)} of the ${countryName(reason.country)} index; fast entry needs ${threshold(reason.threshold)}`;
    case "level":
      return `Its ${LEVELS[reason.of]} of ${usdAgainst(reason.cap, reason.level)} is ${reason.met ? "" : "not "}above the ${reason.of === "large" ? "large cap" : "fast-entry"} level, ${usd(reason.level)}`;
    case "country-out":
      return `${countryName(reason.country)} did not pass the country screen`;
    case "no-calendar":
      return `No calendar of ${countryName(reason.country)} covers these days, so every weekday is counted as a trading day`;
    case "offering":
      return `This kind of offering (${OFFERING_NAMES[reason.offering as Offering].toLowerCase()}) cannot be a fast entrant`;
    case "trading-day":
      return `It joins after the close of its ${ordinal(reason.days)} day of trading`;
    case "recapped":
      return `It would weigh ${percentAgainst(reason.weight, reason.cap)}, above ${threshold(reason.cap)}, so ${reason.weighting ?? "the index"} is capped again`;
    case "clock":
      return `After ${counted(reason.days, "business day")} it normally leaves, on ${day(reason.leavesOn)}, at that price or at zero`;
    case "held-briefly":
      return `An ineligible security is held for ${counted(reason.days, "trading day")}, then sold at the market`;
    case "notice":
      return `The count is restored at ${noticeOf(reason.days, "business day")}`;
    case "hfcaa":
      return `It ${reason.months ? `has ${counted(reason.months, "month")} to announce a local listing, then leaves` : "switches to its local line"} at the first quarter that allows ${noticeOf(reason.days, "day")}`;
    case "rights-lapse":
      return `The rights cost ${grouped(reason.amount)} against a last close of ${grouped(reason.close)}, so nobody is expected to take them up`;
    case "worthless":
      return `It hands out ${grouped(reason.amount)} a share against a last close of ${grouped(reason.close)}, which cannot be right, so check the event and the prices`;
    default:
      return PLAIN[reason.kind];
  }
}

export function explainEventRuling(ruling: EventRuling, companyName?: string): string {
  if (ruling.kind === "decline") return "Make no change of membership or figures";
  if (ruling.kind === "replacement") return `Fill the place with ${companyName ?? ruling.company}`;
  return `Take effect on ${day(ruling.effective)}${ruling.price === undefined ? "" : `, at ${ruling.price === "0" ? "zero" : grouped(ruling.price)}`}`;
}
