import type { NewFloat, ShareCount, SinceCutOff } from "../engine/since-cut-off";
import { floatScale, shareMove } from "../engine/weighting/update-figures";
import { assessLine } from "../events/assess";
import { wholeInvestability } from "../events/newcomer";
import { addDays, type CalendarDate } from "../market/calendar-date";
import { compareIds } from "../market/compare-ids";
import type { HeldLine } from "../market/composition";
import { sharesAfter } from "../market/corporate-action";
import { exact, toDecimal } from "../market/exact";
import type { Line } from "../market/line";
import type { Member } from "../market/member";
import type { ActionTaken, Security, Source } from "../market/security";
import { maintenanceOf } from "../rulebook/maintenance-of";
import type { Outlook } from "./outlook";

/** The members at the determination, each with what the index holds of it now. */
export function membersOf(then: Outlook, now: Outlook): Member[] {
  return Array.from(then.state.holdings.values(), (line) => {
    const held = now.state.holdings.get(line.id);
    return held ? asMember(now, held) : asMember(then, line);
  });
}

/** Its shares are restated for every action that the review takes in, so that they go with the review's prices. */
export function asMember(outlook: Outlook, line: HeldLine): Member {
  const { market, dates, listed } = outlook;
  const { id, company, name, segment, investability, cappingFactor, listings, currency } = line;
  const actions = market.eventsOf(id).length > 0 ? actionsOf(outlook, id) : [];
  const made = outlook.made.get(id) ?? [];
  const { review } = outlook.state;
  const isHeld = ({ event, exDate }: ActionTaken): boolean =>
    (review?.opening !== undefined && exDate <= review.result.dates.effective) ||
    made.some(({ move, eventId, effective }) =>
      move.kind === "action"
        ? eventId === event.id
        : effective >= exDate && (move.kind === "add" || (move.kind === "update" && move.figures.shares)),
    );
  const shares = sharesAfter(
    line.shares,
    actions.filter((action) => !isHeld(action)),
  );
  const member = { shares, listings, id, company, name, segment, investability, cappingFactor };
  if (listed.has(id)) return member;
  const day = market.at(dates.effective, dates.capping ?? dates.cutOff);
  const last = {
    price: day.price(id)?.value ?? line.price,
    currency,
    perUsd: day.rate(currency)?.value ?? line.perUsd,
  };
  return { ...member, last };
}

function actionsOf({ market, dates, isSetAside }: Outlook, id: string): ActionTaken[] {
  return market
    .history(id)
    .actionsBetween(dates.cutOff, dates.effective)
    .filter(({ event }) => !isSetAside(event));
}

const RESTATED = [
  "shares",
  "freeFloat",
  "foreignLimit",
  "icb",
  "surveillance",
  "stockConnect",
  "hfcaaListedOn",
  "localListingOn",
  "listedOn",
] as const;

/** Where events up to the cut-off say something of a line that its row does not, or that its row lags behind. */
export function restatedFigures(outlook: Outlook): NonNullable<SinceCutOff["restated"]> {
  const { market, listed, dates, rulebook, isSetAside } = outlook;
  const rules = maintenanceOf(rulebook);
  return [...market.eventful()].sort(compareIds).flatMap((id) => {
    const given = listed.get(id);
    const security = given && market.history(id).on(dates.cutOff);
    if (!security) return [];
    return RESTATED.flatMap((field) => {
      const lagging = field === "shares" ? security.replaced?.event : undefined;
      const event = lagging ?? security.setBy[field]?.event;
      const value = security.line[field];
      if (!event || value === undefined || value === given[field] || isSetAside(event)) return [];
      const clause = lagging ? rules.clauses.actions : rulebook.cites.universe;
      return { id, field, value, clause, about: event.title, ...(lagging && { lags: given.shares }) };
    });
  });
}

/** The actions, share counts and floats that are dated after the cut-off and are in force on the effective day. */
export function newFigures(
  outlook: Outlook,
  newer: readonly Line[],
): Required<Pick<SinceCutOff, "adjustments" | "floats" | "figures">> {
  const { market, listed, dates, state } = outlook;
  const unjudged = new Set(newer.map(({ id }) => id));
  const rows = market.facts.listings.filter(({ date }) => date > dates.cutOff && date < dates.effective);
  const ids = [
    ...new Set([...market.eventful(), ...rows.flatMap(({ lines }) => [...lines.keys()]), ...unjudged]),
  ]
    .filter((id) => listed.has(id) || unjudged.has(id))
    .sort(compareIds);

  const adjustments = ids.flatMap((id) => [
    ...actionsOf(outlook, id).map(({ event: _, close: __, lapsed: ___, ...action }) => action),
    ...newCounts(outlook, id),
  ]);
  const figures = ids.flatMap((id) => {
    const held = unjudged.has(id) ? state.holdings.get(id) : undefined;
    const suspended = market.history(id).on(dates.lastClose)?.suspension !== undefined;
    return held || suspended
      ? { id, investability: held && wholeInvestability(held), suspended: suspended || undefined }
      : [];
  });
  return {
    adjustments: adjustments.sort(
      (a, b) => compareIds(a.exDate, b.exDate) || Number(a.type === "shares") - Number(b.type === "shares"),
    ),
    floats: ids.flatMap((id) => newFloats(outlook, id)),
    figures,
  };
}

function newCounts(outlook: Outlook, id: string): ShareCount[] {
  const { market, dates, state, rulebook } = outlook;
  const { above, atReview } = maintenanceOf(rulebook).shares;
  const held = state.holdings.get(id);
  const taken = (outlook.made.get(id) ?? []).flatMap(({ move, effective, event }): ShareCount | [] =>
    move.kind === "update" && move.figures.shares && effective > dates.cutOff
      ? { id, type: "shares", exDate: effective, announcedOn: event.announcedOn, shares: move.figures.shares }
      : [],
  );
  const due = dueSources(outlook, id, (security) => security.setBy.shares).flatMap(
    ({ source, announcedOn }) => {
      const shares = assessLine(outlook, id, market.at(source.on), { ownFloat: true })?.value.shares;
      if (!shares || taken.some(({ exDate }) => exDate >= source.on)) return [];
      const count = toDecimal(shares);
      const since = actionsOf(outlook, id).filter(({ exDate }) => exDate > source.on);
      const differs =
        held &&
        shareMove(exact(asMember(outlook, held).shares ?? 0), exact(sharesAfter(count, since))).gt(
          exact(above),
        );
      const atOnce = held && source.event && source.event.facts.type !== "shares";
      const limit = atReview || differs || atOnce ? undefined : above;
      return { id, type: "shares", exDate: source.on, announcedOn, shares: count, above: limit } as const;
    },
  );
  return [...taken, ...due];
}

function newFloats(outlook: Outlook, id: string): NewFloat[] {
  const { above } = maintenanceOf(outlook.rulebook).float;
  const held = outlook.state.holdings.get(id);
  const sourceOf = ({ setBy: { freeFloat, foreignLimit } }: Security): Source | undefined =>
    (foreignLimit?.on ?? "") > (freeFloat?.on ?? "") ? foreignLimit : freeFloat;
  return dueSources(outlook, id, sourceOf).flatMap(({ source, announcedOn }) => {
    const due = assessLine(outlook, id, outlook.market.at(source.on), { ownFloat: true });
    if (!due?.line.freeFloat) return [];
    const { investability } = due.value;
    const limit = above === undefined ? undefined : exact(above).mul(floatScale(due.evidence));
    // One that the index has already, or that its quarterly update would take, needs no other test.
    const gap = held && investability.sub(exact(wholeInvestability(held))).abs();
    const settled = limit && gap && (gap.gt(limit) || gap.n === 0n);
    return {
      id,
      announcedOn,
      investability: toDecimal(investability),
      above: limit && !settled ? toDecimal(limit) : undefined,
    };
  });
}

/** Where a line's newest figure comes from and, if that was too late for the capping, the newest that was in time. */
function dueSources(
  { market, dates, isSetAside }: Outlook,
  id: string,
  sourceOf: (security: Security) => Source | undefined,
): { source: Source; announcedOn: CalendarDate }[] {
  const history = market.history(id);
  // A line that is newer than the cut-off is described by its first day's figures.
  const start = history.on(dates.cutOff)
    ? dates.cutOff
    : history.between(dates.cutOff, dates.effective)[0]?.from;
  const sources = [...new Set(history.between(dates.cutOff, dates.effective).map(sourceOf))].flatMap(
    (source) => {
      // A quarter takes what is dated before it. The shares that pay for a takeover come with it, even on the day.
      const last = source?.event?.facts.otherId ? dates.effective : addDays(dates.effective, -1);
      if (!source || source.on <= (start ?? "") || source.on > last || isSetAside(source.event)) return [];
      return { source, announcedOn: source.event?.facts.announcedOn ?? source.on };
    },
  );
  const inTime = sources.findLast(({ announcedOn }) => announcedOn <= (dates.capping ?? ""));
  return [...new Set([inTime, sources.at(-1)])].flatMap((found) => found ?? []);
}
