import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { businessDays } from "../market/business-days";
import { weekdays } from "./lines";
import { range } from "./market";

export const [FIRST_DAY, LAST_DAY] = ["2025-12-31", "2026-10-09"];

/** Each kind of market has the indices that run on it, parents first, and lines that qualify for them. */
export const MARKETS = {
  "Asia Top": { indices: ["asia-top-capped"], lines: 52, countries: ["HK"], underlying: "all-world" },
  "Korea Tech+": { indices: ["korea-tech-20"], lines: 36, countries: ["KR"], underlying: "asia-pacific" },
  CNBC: { indices: ["cnbc-asia-100"], lines: 130, countries: ["JP", "KR", "HK"], underlying: "asia-pacific" },
  "GEIS and Tech+": { indices: ["geis", "korea-tech-20"], lines: 44, countries: ["KR"] },
  ASEAN: { indices: ["asean-all-share", "asean-ex-developed"], lines: 36, countries: ["MY", "ID", "SG"] },
};
const SECTIONS = {
  KR: "KOSPI",
  HK: "Main Board",
  JP: "Prime Market",
  MY: "Main Market",
  ID: "Main Board",
  SG: "Mainboard",
};

/** Events crowd into the weeks around the reviews, and onto a few lines, so that they overlap. */
const BUSY = [
  ["2026-03-27", "2026-04-24"],
  ["2026-06-01", "2026-06-26"],
  ["2026-08-24", "2026-09-25"],
  ["2026-08-24", "2026-09-25"],
];

const TYPES = [
  ...[
    "delisting",
    "takeover",
    "merger",
    "new_issue",
    "spin_off",
    "suspension",
    "shares",
    "free_float",
    "split",
  ],
  ...[
    "consolidation",
    "scrip",
    "rights",
    "capital_repayment",
    "conversion",
    "surveillance",
    "stock_connect_removal",
  ],
  ...["hfcaa", "sanction", "underlying_deletion", "icb_change", "delisting", "takeover", "split", "shares"],
];

/**
 * A made-up market with its own idea of what is true, which owes nothing to the code under test. `days` has each
 * weekday's closes, and the price that each line opened at: its last close, adjusted for that morning's actions.
 */
export function randomMarket(kind, seed, eventCount) {
  const generator = xoroshiro128plus(seed * 7919 + 1);
  const random = () => uniformFloat64(generator);
  range(1, 8).forEach(random);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const round = (value) => Number(value.toFixed(2));
  const { lines: count, countries, underlying } = MARKETS[kind];

  const lines = new Map();
  const list = (id, fields) => {
    const country = fields.country ?? pick(countries);
    const base = {
      name: `Name ${id}`,
      company: id,
      country,
      currency: "USD",
      market: SECTIONS[country],
      icb: "10102010",
    };
    lines.set(id, {
      id,
      ...base,
      free_float: 1,
      surveillance: false,
      ...(underlying && { underlying }),
      ...fields,
    });
    return lines.get(id);
  };
  for (const rank of range(1, count)) {
    const price = round((rank <= 2 ? 900 : 100) * (1 - rank / (count * 1.4)) * (1 + random() / 50));
    const { company, country, id } = list(`L${rank}`, {
      price,
      shares: 1e9,
      free_float: pick([1, 1, 0.8, 0.45]),
    });
    if (rank % 9 === 0) list(`${id}B`, { company, country, price: round(price / 8), shares: 2e8 });
  }
  const ids = [...lines.keys()];
  const edge = { "Asia Top": 30, CNBC: 100 }[kind] ?? 20;
  const crowded = [...range(1, 3), ...range(edge - 3, edge + 6), 9, 18].map((rank) => `L${rank}`);

  const planned = range(1, eventCount).map((number) => ({
    type: TYPES[(number + seed * 5) % TYPES.length],
    date: pick(weekdays(...pick(BUSY))),
  }));
  const [events, days, rows] = [[], new Map(), new Map()];
  const later = [];
  for (const date of weekdays(FIRST_DAY, LAST_DAY)) {
    const today = new Set();
    const announce = (type, id, fields = {}, notice = pick([1, 1, 2, 4, 9, 14])) => {
      today.add(id).add(fields.otherId ?? id);
      events.push({ type, id, announcedOn: businessDays(date, -notice), date, ...fields });
    };
    const free = (among) =>
      among.map((id) => lines.get(id)).filter((line) => line && !line.stopped && !today.has(line.id));
    const adjust = (line, ratio, amount = 0) => {
      line.price = (line.price + amount) / ratio;
      if (ratio !== 1 && random() < 0.4) line.lagging ??= line.shares;
      line.shares = Math.round(line.shares * ratio);
    };

    for (const act of later.filter((item) => item.date === date)) act.run(announce);
    for (const { type } of planned.filter((item) => item.date === date)) {
      const line = pick(free(random() < 0.7 ? crowded : [...lines.keys()]));
      if (!line) continue;
      const { id } = line;
      const other = pick(
        free([...crowded, ...ids.slice(-8)]).filter(({ company }) => company !== line.company),
      );
      const happens = {
        delisting: () => (announce(type, id), lines.delete(id)),
        takeover() {
          const acceptance = pick([0.5, 0.9, 1, 1]);
          announce(type, id, { acceptance, otherId: pick([other.id, undefined]) });
          if (acceptance === 1) lines.delete(id);
        },
        merger() {
          [other.shares, other.lagging] = [Math.round(other.shares * 1.3), undefined];
          announce(type, id, { otherId: other.id, shares: other.shares });
          lines.delete(id);
        },
        conversion() {
          const into = free([...lines.keys()]).filter(
            (own) => own.id !== own.company && free([own.company]).length > 0,
          );
          const [from] = into;
          if (!from) return;
          announce(type, from.id, { otherId: from.company, ratio: 0.125 });
          Object.assign(lines.get(from.company), {
            shares: lines.get(from.company).shares + from.shares / 8,
            lagging: undefined,
          });
          lines.delete(from.id);
        },
        new_issue() {
          const issue = list(`N${events.length}`, {
            price: pick([40, 95, 600]),
            shares: 1e9,
            free_float: 0.5,
          });
          const { name, country, currency, price, shares, market, icb } = issue;
          const about = {
            name,
            country,
            currency,
            price,
            shares,
            market,
            icb,
            underlying: underlying && [underlying],
          };
          announce(type, issue.id, { ...about, offeredShares: shares / 2 });
          issue.fixed = true;
        },
        spin_off() {
          const price = round(line.price * pick([0.1, 0.45]));
          const { country, shares, free_float, icb, underlying: held } = line;
          const child = list(`K${events.length}`, {
            country,
            price,
            shares,
            free_float,
            icb,
            ...(underlying && { underlying: held }),
          });
          announce(type, id, { otherId: child.id, name: child.name, ratio: 1, price });
          line.price -= price;
        },
        suspension() {
          announce(type, id, {}, 0);
          line.stopped = true;
          const run = (on) => (on("relisting", id, {}, 1), (line.stopped = false));
          if (random() < 0.7) later.push({ date: businessDays(date, pick([3, 8, 14, 25])), run });
        },
        sanction() {
          announce(type, id);
          if (random() < 0.5)
            later.push({
              date: businessDays(date, 20),
              run: (on) => lines.has(id) && on("sanction_lifted", id),
            });
        },
        shares() {
          [line.shares, line.lagging] = [Math.round(line.shares * pick([1.004, 1.015, 0.984])), undefined];
          if (Number(id.slice(1)) > 2) announce(type, id, { shares: line.shares });
        },
        free_float() {
          line.free_float = pick([0.04, 0.3, 0.47, 0.6, 0.9]);
          announce(type, id, { freeFloat: line.free_float });
        },
        split: () => (announce(type, id, { ratio: 5 }), adjust(line, 5)),
        consolidation: () => (announce(type, id, { ratio: 0.5 }), adjust(line, 0.5)),
        scrip: () => (announce(type, id, { ratio: 1.1 }), adjust(line, 1.1)),
        rights() {
          const amount = round(line.price * pick([0.6, 0.6, 1.5]));
          announce(type, id, { ratio: 1.4, amount });
          if (amount < line.price) adjust(line, 1.4, 0.4 * amount);
        },
        capital_repayment() {
          const amount = round(line.price / 10);
          announce(type, id, { amount });
          adjust(line, 1, -amount);
        },
        surveillance: () => (announce(type, id), (line.surveillance = true)),
        underlying_deletion: () =>
          underlying && (announce(type, id, { underlying: [underlying] }), (line.underlying = "")),
        icb_change: () => announce(type, id, { icb: (line.icb = pick(["10101015", "30101010"])) }),
      };
      (happens[type] ?? (() => announce(type, id)))();
    }

    const opens = new Map([...lines].map(([id, { price }]) => [id, price]));
    for (const line of lines.values()) {
      if (!line.stopped && !line.fixed) line.price = round(line.price * (1 + (random() - 0.5) / 25));
      line.fixed = false;
      // Now and then a share count or a float changes with no event to say so.
      if (random() < 0.001 && !line.lagging && !today.has(line.id))
        line.shares = Math.round(line.shares * 1.03);
    }
    const closes = new Map([...lines].flatMap(([id, { price, stopped }]) => (stopped ? [] : [[id, price]])));
    days.set(date, { opens, closes });
    rows.set(
      date,
      [...lines.values()].map(({ lagging, stopped: _, fixed: __, ...row }) => ({
        ...row,
        shares: lagging ?? row.shares,
      })),
    );
  }
  return { kind, indices: MARKETS[kind].indices, events, days, rowsOn: (date) => rows.get(date), random };
}
