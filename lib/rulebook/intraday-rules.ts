import { z } from "zod";
import { inOneForm, isSection } from "./check-settings";
import { clauseRef, fraction, positiveFraction, rank, zone } from "./fields";

const TIME = 'expected a time of day in quotes, such as "09:30"';
const time = z.string({ error: TIME }).regex(/^([01]\d|2[0-3]):[0-5]\d$/, TIME);

const RealTime = z.strictObject({
  /** The zone of the hours, and of the day. */
  zone,
  /** Without them, the index is calculated on a weekday for as long as prices arrive. */
  hours: z
    .strictObject({ open: time, close: time })
    .refine(({ open, close }) => open < close, "must open and close on the same day")
    .optional(),
  /** Days of the year with no calculation, such as "01-01". */
  notOn: z.array(z.string().regex(/^(0[1-9]|1[0-2])-[0-3]\d$/, 'expected a day such as "01-01"')).optional(),
  /** The index is part while less of its capitalisation than this has a price. */
  partBelow: fraction,
  /** It is indicative once the feed has been silent for longer. */
  silentMinutes: rank,
  /** A larger move from the previous close holds it. A line's counts only if it moves the index by `impact`. */
  limits: z.strictObject({
    index: positiveFraction,
    line: positiveFraction,
    rate: positiveFraction,
    impact: fraction,
  }),
  /** The settings that are ours, because no published rule gives them. */
  assumed: z.array(z.enum(["zone", "partBelow", "silentMinutes", "limits"])).optional(),
  clauses: z.strictObject({ hours: clauseRef, status: clauseRef }),
});

const EndOfDay = z.strictObject({ endOfDay: clauseRef });

/** How an index is calculated during the day, or the clause that says that it is not. */
export const Intraday = inOneForm<RealTime | z.output<typeof EndOfDay>>((written) =>
  isSection(written) && "endOfDay" in written ? EndOfDay : RealTime,
);

export type RealTime = z.output<typeof RealTime>;
export type Intraday = z.output<typeof Intraday>;

const ASSUMABLE = {
  partBelow: "Share of the cap that must be priced for a firm level",
  silentMinutes: "Minutes without a tick that make a level indicative",
  "limits.index": "Move of the index that holds it",
  "limits.line": "Move of a price that holds the index",
  "limits.rate": "Move of an exchange rate that holds the index",
  "limits.impact": "Effect on the index below which a price holds nothing",
};

export function realTimeRules({ intraday }: { intraday?: Intraday }): RealTime | null {
  return intraday && "zone" in intraday ? intraday : null;
}

/** The assumed thresholds, in the form of a rulebook's `assumedValues`. */
export function assumedIntraday(settings: {
  intraday?: Intraday;
}): Record<string, { title: string; flags: string[] }> {
  const assumed = realTimeRules(settings)?.assumed ?? [];
  return Object.fromEntries(
    Object.entries(ASSUMABLE)
      .filter(([path]) => assumed.some((setting) => path.startsWith(setting)))
      .map(([path, title]) => [`intraday.${path}`, { title, flags: [] }]),
  );
}
