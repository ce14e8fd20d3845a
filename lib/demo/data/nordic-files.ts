import type { SourceFile } from "../../intake/read-table";
import { businessDays } from "../../market/business-days";
import type { CalendarDate } from "../../market/calendar-date";
import { csv, nameMaker, normal, pick, seededRandom, type Row } from "./made-up-market";

export const NORDIC = { id: "made-up-nordic-25", series: "Made-up Nordic", currency: "SEK", perUsd: 10.4 };
export const NORDIC_LEVELS = { capital: 2418.37, total: 3605.12, net: 3391.84 };
const COUNT = 25;

/** It is reviewed once a year, in `month`. */
export function nordicRules(month: number): SourceFile {
  const text = [
    `id: ${NORDIC.id}`,
    "name: Made-up Nordic 25",
    `series: ${NORDIC.series}`,
    `currency: ${NORDIC.currency}`,
    `calendar: { months: [${month}] }`,
    `selection: { count: ${COUNT}, enterAt: 20, exitAt: 31 }`,
    "capping: { company: 15% }",
  ];
  return { name: `${NORDIC.id}.yaml`, bytes: Buffer.from(text.join("\n")) };
}

export interface NordicMember extends Row {
  id: string;
  price: number;
  shares: number;
  investability: number;
  capping_factor: number;
}

export function nordicMembers(): NordicMember[] {
  const random = seededRandom(25);
  const name = nameMaker(random);
  return Array.from({ length: COUNT }, (_, place) => {
    const price = Math.round(4000 + random() * 36_000) / 100;
    return {
      id: `MN${String(place + 1).padStart(2, "0")}`,
      name: `${name()} ${pick(random, ["Bruk", "Industri", "Bank", "Marin", "Medicin"])}`,
      country: "SE",
      currency: NORDIC.currency,
      price,
      shares: Math.round(9e11 / (place + 1) / price),
      investability: place < 2 ? 0.9 : pick(random, [0.55, 0.7, 0.85, 1]),
      capping_factor: [0.4213577, 0.8427154][place] ?? 1,
    };
  });
}

/** Half a year of levels that lead up to those of the opening. */
export function nordicHistory(date: CalendarDate): SourceFile {
  const random = seededRandom(26);
  let [level, on] = [1, date];
  const rows = Array.from({ length: 125 }, (_, back) => {
    [level, on] = [level / (1.0004 + normal(random) * 0.007), businessDays(on, -1)];
    const earlier = (from: number, dailyYield: number): string =>
      (from * level * (1 - dailyYield) ** (back + 1)).toFixed(2);
    const { capital, total, net } = NORDIC_LEVELS;
    return {
      date: on,
      level: earlier(capital, 0),
      total_return: earlier(total, 1.2e-4),
      net_return: earlier(net, 1e-4),
    };
  });
  return csv("made-up-earlier-levels.csv", rows.reverse());
}

/**
 * What the old system makes of the same closes. It has one wrong close twelve days from the end, and from the last week
 * a share count that nobody has recorded here.
 */
export function oldSystemFiles(
  days: readonly { date: CalendarDate; priceOf: (id: string) => number | undefined }[],
): Record<"levels" | "constituents", SourceFile> {
  let held = nordicMembers();
  const valueOf = (lines: readonly NordicMember[]): number =>
    lines.reduce((sum, line) => sum + line.price * line.shares * line.investability * line.capping_factor, 0);
  let divisor = valueOf(held) / NORDIC_LEVELS.capital;
  const [levels, constituents]: [Row[], Row[]] = [[], []];
  days.forEach(({ date, priceOf }, place) => {
    const left = days.length - place;
    const before = valueOf(held);
    held = held.map((line) =>
      left === 5 && line.id === "MN04" ? { ...line, shares: Math.round(line.shares * 1.12) } : line,
    );
    divisor *= valueOf(held) / before;
    held = held.map((line) => ({
      ...line,
      price: Number(
        ((priceOf(line.id) ?? line.price) * (left === 12 && line.id === "MN07" ? 1.02 : 1)).toPrecision(6),
      ),
    }));
    levels.push({ date, level: (valueOf(held) / divisor).toFixed(2) });
    constituents.push(...held.map(({ name: _, country: __, ...line }) => ({ date, ...line })));
  });
  return {
    levels: csv("made-up-old-levels.csv", levels),
    constituents: csv("made-up-old-constituents.csv", constituents),
  };
}
