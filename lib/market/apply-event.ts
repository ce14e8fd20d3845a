import { exact, ONE, toDecimal, type Decimal } from "./exact";
import type { KnownEvent } from "./facts";
import type { Line } from "./line";
import { PLACE, type MarketEvent } from "./market-event";
import type { Contradiction, Security } from "./security";

/** What applying an event to one line needs to know. */
export interface Setting {
  /** The event's own line on the eve, when it is being applied to the other one. */
  subject: () => Security | undefined;
  contradict: (found: Contradiction) => void;
}

const NOT_SHARES: readonly string[] = ["convertible", "loan_stock", "fund"];

/** What an event makes of the line that it happened to. An action's adjustment of the price is made apart. */
export function applyToOwnLine(
  before: Security | undefined,
  event: KnownEvent,
  { contradict }: Setting,
): Security | undefined {
  const { facts } = event;
  const { id, type } = facts;
  if (type === "new_issue") {
    if (before?.listing?.date && before.listing.date < facts.date && !before.ended) {
      contradict({ kind: "listed-before-issue", id, event, listing: before.listing });
      return before;
    }
    const freeFloat = toDecimal(exact(facts.offeredShares ?? 0).div(exact(facts.shares ?? 1)));
    const issue = described(before && { ...before, ended: undefined }, event, id);
    return issue && set(issue, event, { freeFloat, listedOn: facts.date });
  }
  if (!before) return undefined;
  if (before.ended && type !== "relisting" && type !== "delisting" && before.ended.facts.date < facts.date)
    contradict({ kind: "after-end", id, event: before.ended, other: event });

  const next = { ...before, from: facts.date };
  switch (type) {
    case "delisting":
    case "merger":
    case "conversion":
      return { ...next, ended: before.ended ?? event };
    case "takeover":
      return exact(facts.acceptance ?? 0).gte(ONE)
        ? { ...next, ended: before.ended ?? event }
        : { ...next, bid: event };
    case "suspension":
      return { ...next, suspension: before.suspension ?? event };
    case "relisting":
      if (!before.suspension && !before.ended && !before.bid)
        contradict({ kind: "not-suspended", id, event });
      return set({ ...next, suspension: undefined, ended: undefined, bid: undefined }, event, {
        price: facts.price,
        shares: facts.shares,
      });
    case "sanction":
    case "sanction_lifted":
      return { ...next, sanction: type === "sanction" ? event : undefined };
    case "underlying_deletion": {
      const left = Object.fromEntries((facts.underlying ?? []).map((index) => [index, event]));
      const underlying = before.line.underlying?.filter((index) => !(index in left));
      return { ...next, line: { ...before.line, underlying }, left: { ...before.left, ...left } };
    }
    case "shares": {
      const { listing, line } = before;
      if (
        listing?.date === facts.date &&
        line.shares !== facts.shares &&
        before.setBy.shares?.on === facts.date
      ) {
        const counts = { given: line.shares ?? "", shares: facts.shares ?? "" };
        contradict({ kind: "other-count", id, event, listing, ...counts });
      }
      return set(next, event, { shares: facts.shares });
    }
    case "free_float":
      return set(next, event, { freeFloat: facts.freeFloat, foreignLimit: facts.foreignLimit });
    case "icb_change":
      return set(next, event, { icb: facts.icb });
    case "surveillance":
      return set(next, event, { surveillance: true });
    case "stock_connect_removal":
      return set(next, event, { stockConnect: false });
    case "hfcaa":
      return set(next, event, { hfcaaListedOn: facts.date, localListingOn: facts.localListingOn });
    default:
      return next;
  }
}

/** What an event makes of the other line in it: a buyer, a spun-off line, or the line that takes another's place. */
export function applyToOtherLine(
  before: Security | undefined,
  event: KnownEvent,
  { subject, contradict }: Setting,
): Security | undefined {
  const { type, otherId = "", ratio = "1", shares, localListingOn } = event.facts;
  const own = type === "takeover" || type === "merger" ? undefined : subject()?.line;
  const issued = exact(own?.shares ?? 0).mul(exact(ratio));

  if (type === "spin_off") {
    if (!own) return before;
    const count = shares !== undefined && exact(shares).gte(issued) ? shares : toDecimal(issued, 0);
    if (shares !== undefined && count !== shares)
      contradict({ kind: "fewer-than-handed-out", id: otherId, event, shares: count });
    // Only what is handed out can float, since the parent keeps the rest.
    const freeFloat = own.freeFloat && toDecimal(exact(own.freeFloat).mul(issued).div(exact(count)));
    const child = described(before ?? inherit(own, event), event, otherId) as Security;
    return { ...set(child, event, { shares: count, freeFloat, listedOn: event.facts.date }), spunOff: event };
  }

  const other = described(before, event, otherId);
  if (!other) return undefined;
  const converted =
    type === "conversion" && shares === undefined
      ? toDecimal(exact(before?.line.shares ?? 0).add(issued), 0)
      : undefined;
  const company = !before && (type === "conversion" || type === "hfcaa") ? own?.company : undefined;
  const next = set(other, event, {
    shares: converted,
    company: event.facts.company ?? company,
    listedOn: before ? undefined : localListingOn,
  });
  return before ? replacing(before, next, event) : next;
}

/** Remembers the count that an action replaced, so that a row which repeats it is not taken for a new one. */
export function replacing(before: Security, after: Security, event: KnownEvent): Security {
  const row = before.listing?.lines.get(before.line.id);
  const counts = [...(before.replaced?.counts ?? []), before.line.shares, row?.shares].filter(
    (count): count is Decimal => count !== undefined && count !== after.line.shares,
  );
  return before.line.shares === after.line.shares ? after : { ...after, replaced: { counts, event } };
}

/** Gives fields the values that an event has for them. */
function set(security: Security, event: KnownEvent, fields: Partial<Line>): Security {
  const { date } = event.facts;
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return {
    ...security,
    from: date,
    line: { ...security.line, ...Object.fromEntries(given) },
    pricedOn: fields.price === undefined ? security.pricedOn : date,
    setBy: { ...security.setBy, ...Object.fromEntries(given.map(([field]) => [field, { on: date, event }])) },
  };
}

/** A line as an event describes it, over whatever was known. Undefined if the two together do not say what it is. */
function described(before: Security | undefined, event: KnownEvent, id: string): Security | undefined {
  const { facts } = event;
  const { name, country, currency, listedIn = country } = facts;
  const blank = name && country && currency && listedIn && { id, name, country, currency, listedIn };
  const base =
    before ??
    (blank
      ? {
          from: facts.date,
          line: { ...blank, company: id, securityType: "ordinary" as const },
          pricedOn: "",
          setBy: {},
        }
      : undefined);
  const fields = [...PLACE, "freeFloat", "price", "shares"] satisfies (keyof MarketEvent & keyof Line)[];
  return base && set(base, event, Object.fromEntries(fields.map((field) => [field, facts[field]])));
}

/** A spun-off line is listed where its parent is, and in the same indices if it is a share. */
function inherit(parent: Line, { facts }: KnownEvent): Security {
  const { otherId: id = "", name = id, date, securityType = parent.securityType } = facts;
  const { country, listedIn, currency, market, icb, trbc, foreignLimit, publicVotes, shariah, stockConnect } =
    parent;
  const underlying = NOT_SHARES.includes(securityType) ? [] : parent.underlying;
  const kept = {
    country,
    listedIn,
    currency,
    market,
    icb,
    trbc,
    foreignLimit,
    publicVotes,
    shariah,
    stockConnect,
  };
  return {
    from: date,
    line: { ...kept, id, name, company: id, securityType, underlying },
    pricedOn: date,
    setBy: {},
  };
}
