import { LRUCache } from "lru-cache";
import { lastEntry } from "../../ledger/read-entries";
import { addDays, addMonths, dayNumber, type CalendarDate } from "../../market/calendar-date";
import { priceAfter } from "../../market/corporate-action";
import { fromFloat, toDecimal, type Decimal } from "../../market/exact";
import { isDescribed } from "../../market/line";
import { Market } from "../../market/market-at";
import type { MarketEvent } from "../../market/market-event";
import { lastFigure } from "../../market/panel";
import { day, grouped, signed } from "../../wording/format";
import { suggestionTitle } from "../../wording/market-data";
import { Refusal } from "../refusal";
import { loadWorld } from "../timeline/load-world";
import type { Workspace } from "../workspace";
import { dailyState, readPanel, type DailyState } from "./daily-store";
import { explainJump, type NewCount } from "./explain-jump";
import { isLarge, ROUNDING } from "./find-jumps";
import { spellsOf, spellsOn, type Spell } from "./held-lines";
import { bookMonths, readBook, type Jump } from "./month-book";
import { countryOf, registerOn, type Changes, type Register, type Registered } from "./register";

/** Something in the market data that the holdings and the events on record do not account for. */
export interface Difference {
  /** Names it together with its figures, so that to confirm or dismiss one says nothing of any other. */
  key: string;
  kind: "previous-close" | "price" | "shares" | "vanished" | "new-id";
  id: string;
  name: string;
  company: string;
  date: CalendarDate;
  /** The names of those that hold the line. */
  indices: string[];
  text: string;
  /** The event that would account for it, and its name. Null where the files do not give its terms. */
  event: MarketEvent | null;
  title: string | null;
  /** For a price that was marked down with no new shares to show: what the terms of an action must come to. */
  markedDown?: { close: number; reference: number; shares: Decimal };
}

type Found = Pick<Difference, "kind" | "id" | "date" | "text" | "markedDown"> & {
  figures: string;
  terms?: Omit<MarketEvent, "id" | "date" | "announcedOn">;
};

interface Books {
  /** The released reviews and the events, without the store's own rows. */
  ours: Market;
  register: Register;
  /** The changes in each held line's share count, in date order. */
  counts: Map<string, NewCount[]>;
}

/** Closes are compared for so many months before that of the latest. */
export const MONTHS_COMPARED = 6;

/** New shares are listed within so many days of an ex-date. */
const LISTING_DAYS = 90;

/** After an action that is on record, the exchange's rounding to its tick is no difference. */
const TICK = 0.01;

const known = new LRUCache<string, Promise<Difference[]>>({ max: 8 });

/**
 * Sets the market data against what the indices hold, oldest first. A difference is never stored: it lasts until an
 * event accounts for it, its figures are corrected or withdrawn, or someone dismisses it.
 */
export async function openDifferences(workspace: Workspace): Promise<Difference[]> {
  const key = `${workspace.id} ${(await lastEntry(workspace.db))?.hash}`;
  const found = known.get(key) ?? findDifferences(workspace);
  known.set(key, found);
  found.catch(() => known.delete(key));
  return found;
}

/** For a command, which names those that its author was looking at. */
export async function requireDifferences(
  workspace: Workspace,
  keys: readonly string[],
): Promise<Difference[]> {
  const open = new Map((await openDifferences(workspace)).map((difference) => [difference.key, difference]));
  return keys.map((key) => {
    const difference = open.get(key);
    if (!difference)
      throw new Refusal("conflict", "The differences have changed since you loaded them. Check them again.");
    return difference;
  });
}

async function findDifferences(workspace: Workspace): Promise<Difference[]> {
  const { state } = await dailyState(workspace);
  const register = await registerOn(workspace, state, "9999");
  const latest = [register.date, ...Object.values(state.prices).map(({ to }) => to)].sort().at(-1);
  if (!latest) return [];
  const from = `${addMonths(latest.slice(0, 7), -MONTHS_COMPARED)}-01`;
  const { market, recordsOn } = await loadWorld(workspace, from);
  const spells = spellsOf(recordsOn(latest));
  const ours = Market.of({ ...market.facts, listings: market.facts.listings.filter(({ news }) => !news) });
  const books = { ours, register, counts: await newCounts(workspace, state, from, spells) };

  const found: Found[] = [];
  const explained = new Set<NewCount>();
  for (const month of bookMonths(state, from))
    for (const jump of (await readBook(workspace, state, month)).jumps) {
      // Whatever happened by the cut-off is in the figures that the line joined with.
      const [spell] = spellsOn(spells.get(jump.id), jump.date).filter((own) => own.from < jump.date);
      if (spell)
        found.push(...inPrice(books, jump, spell, await dividendsOf(workspace, state, jump), explained));
    }
  for (const [id, own] of spells) {
    const [entry, [spell]] = [register.lines.get(id), spellsOn(own, latest).filter(({ until }) => !until)];
    if (!entry || !spell) continue;
    const last = books.counts.get(id)?.at(-1);
    if (entry.goneOn) found.push(...inListing(books, entry, entry.goneOn, spell, spells));
    else if (!last || !explained.has(last)) found.push(...inShares(books, entry, spell));
  }

  const all = found.map(({ figures, terms, ...difference }): Difference => {
    const { kind, id, date } = difference;
    const holding = spells.get(id) ?? [];
    const { name = id, company = id } = holding.at(-1)?.line ?? {};
    const event = terms ? { ...terms, id, date, announcedOn: date } : null;
    const indices = [
      ...new Set([...spellsOn(holding, date), ...spellsOn(holding, latest)].map(({ index }) => index)),
    ];
    const title = event && suggestionTitle(event);
    // A later load can give the same jump other terms, and nobody may confirm those unseen.
    const key = [kind, id, date, figures, terms?.type, terms?.ratio, terms?.newShares]
      .filter(Boolean)
      .join(" ");
    return { ...difference, key, name, company, indices, event, title };
  });
  const where = { key: { in: all.map(({ key }) => key) } };
  const dismissed = new Set(
    (await workspace.db.dismissedDifference.findMany({ where })).map(({ key }) => key),
  );
  return all
    .filter(({ key }) => !dismissed.has(key))
    .sort((a, b) => (`${a.date} ${a.key}` < `${b.date} ${b.key}` ? -1 : 1));
}

function inPrice(
  { ours, register, counts }: Books,
  { id, date, price, reference, ...jump }: Jump,
  { line }: Spell,
  dividend: number,
  explained: Set<NewCount>,
): Found[] {
  const history = ours.history(id);
  const actions = history.actionsBetween(jump.closedOn, date);
  const close = Number(priceAfter(toDecimal(fromFloat(jump.close)), actions));
  const within = actions.length > 0 || dividend > 0 ? TICK : ROUNDING;
  const agrees = (ourClose: number): boolean =>
    reference === undefined ? !isLarge(price, ourClose) : Math.abs(reference / ourClose - 1) <= within;
  const eve = history.on(addDays(date, -1));
  if (agrees(close) || agrees(close - dividend)) return [];
  // A line that is dealt again opens wherever the market puts it.
  if (eve?.suspension && reference === undefined) return [];

  const later = (counts.get(id) ?? []).filter(
    (count) => !explained.has(count) && count.date >= date && count.date <= addDays(date, LISTING_DAYS),
  );
  const { terms, count } = (actions.length === 0 && explainJump({ close, reference, price }, later)) || {};
  if (count) explained.add(count);
  const money = (figure: number): string => `${line.currency} ${grouped(figure)}`;
  const shares = count
    ? ` Its shares went from ${grouped(count.from)} to ${grouped(count.to)} on ${day(count.date)}.`
    : "";
  const common = { id, date, terms, figures: `${close} ${reference ?? price}` };
  if (reference === undefined)
    return terms
      ? [
          {
            ...common,
            kind: "price",
            text: `Its price went from ${money(close)} to ${grouped(price)}.${shares}`,
          },
        ]
      : [];
  const recorded = actions.length > 0 ? ` after “${actions.at(-1)?.event.title}”` : "";
  const before = later[0]?.from ?? register.lines.get(id)?.line.shares ?? eve?.line.shares ?? line.shares;
  return [
    {
      ...common,
      kind: "previous-close",
      text: `The file's previous close is ${money(reference)}, and ours is ${grouped(close)}${recorded}.${shares}`,
      ...(!terms &&
        actions.length === 0 &&
        reference < close && { markedDown: { close, reference, shares: before } }),
    },
  ];
}

function inShares(
  { ours, register }: Books,
  { line: { id, shares }, sharesOn }: Registered,
  { line }: Spell,
): Found[] {
  const security = ours.history(id).on(register.date);
  const [count, source] = [security?.line.shares ?? line.shares, security?.setBy.shares];
  if (!shares || !sharesOn || security?.ended || Math.abs(Number(shares) - Number(count)) <= 1) return [];
  // An exchange goes on giving the old count until it lists the new shares.
  const since = [
    source?.event?.facts.date,
    security?.replaced?.event.facts.date,
    source?.listing && source.on,
  ];
  const knownOn =
    since
      .flatMap((date) => date ?? [])
      .sort()
      .at(-1) ?? "";
  const isNews = sharesOn >= knownOn;
  if (!isNews && (source?.event || security?.replaced || register.date <= knownOn)) return [];
  // A count that an event has already been given for that day stands.
  if (source?.event?.facts.type === "shares" && source.on === sharesOn) return [];
  const date = isNews && sharesOn > (source?.listing?.date ?? "") ? sharesOn : addDays(knownOn, 1);
  const text = `The file has ${grouped(shares)} shares, and we have ${grouped(count)}: ${signed(Number(shares) / Number(count) - 1)}.`;
  return date > register.date
    ? []
    : [{ kind: "shares", id, date, figures: shares, text, terms: { type: "shares", shares } }];
}

function inListing(
  { ours, register }: Books,
  { line: was }: Registered,
  date: CalendarDate,
  { line: held }: Spell,
  spells: ReadonlyMap<string, unknown>,
): Found[] {
  const { id } = was;
  const security = ours.history(id).on("9999");
  if (security?.ended ?? security?.suspension ?? security?.bid) return [];
  const newcomers = [...register.lines.values()].filter(
    ({ line, firstOn, goneOn }) =>
      firstOn >= date && !goneOn && !spells.has(line.id) && countryOf(line) === countryOf(was),
  );
  const ties = [
    ["names it as its previous id", ({ line }: Registered) => line.previousId === id],
    [
      "has its ISIN",
      ({ line }: Registered) => line.isin !== undefined && line.isin === (was.isin ?? held.isin),
    ],
    [
      "has its SEDOL",
      ({ line }: Registered) => line.sedol !== undefined && line.sedol === (was.sedol ?? held.sedol),
    ],
    ["has its name", ({ line }: Registered) => line.name === (was.name ?? held.name)],
  ] as const;
  for (const [tie, test] of ties) {
    const [heir, rival] = newcomers.filter(test);
    if (!heir || rival) continue;
    // The new line is the old one, but for what its own row says.
    const line = { ...security?.line, ...heir.line };
    if (!isDescribed(line)) continue;
    const { name, country, currency, listedIn, market, securityType, isin, icb, freeFloat, foreignLimit } =
      line;
    const terms = {
      ...{ name, country, currency, listedIn, market, securityType, isin, icb, freeFloat, foreignLimit },
      ...{
        publicVotes: line.publicVotes,
        underlying: line.underlying,
        company: held.company,
        shares: line.shares,
      },
      type: "conversion",
      otherId: line.id,
      ratio: "1",
      price: ours.history(id).price(addDays(date, -1))?.value,
    } as const;
    const text = `It is no longer in the files, and ${line.id}, which is new to them, ${tie}.`;
    return [{ kind: "new-id", id, date, figures: line.id, text, terms }];
  }
  const text = "It is no longer in the files of its market.";
  return [{ kind: "vanished", id, date, figures: "", text, terms: { type: "delisting" } }];
}

async function newCounts(
  workspace: Workspace,
  state: DailyState,
  from: CalendarDate,
  held: ReadonlyMap<string, unknown>,
): Promise<Books["counts"]> {
  const counts: Books["counts"] = new Map();
  const { lines } = await registerOn(workspace, state, addDays(from, -1));
  for (const month of bookMonths(state, from))
    for (const { date, changes } of (await readBook(workspace, state, month)).days)
      for (const entry of (await workspace.blobs.json<Changes>(changes)).entries) {
        const { id, shares: to } = entry.line;
        if (!held.has(id)) continue;
        const was = lines.get(id)?.line.shares;
        if (was && to && was !== to) counts.set(id, [...(counts.get(id) ?? []), { date, from: was, to }]);
        lines.set(id, entry);
      }
  return counts;
}

/** Some exchanges take an ordinary dividend off the previous close, and that is no event. */
async function dividendsOf(
  workspace: Workspace,
  { dividends }: DailyState,
  { id, date }: Jump,
): Promise<number> {
  const stored = dividends[date.slice(0, 7)];
  const paid = stored && lastFigure([await readPanel(workspace, stored)], id, dayNumber(date));
  return paid?.day === dayNumber(date) ? paid.value : 0;
}
