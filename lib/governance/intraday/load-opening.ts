import type { Opening } from "../../intraday/opening";
import { pointsOf } from "../../levels/series";
import type { CalendarDate } from "../../market/calendar-date";
import { parseDecimal, type Decimal } from "../../market/exact";
import { homeOf } from "../../rulebook/home-currency";
import { day } from "../../wording/format";
import { ratesOn } from "../daily-data/closes-on";
import { calculatedAs, latestPublication, readSeries } from "../levels/publications";
import { startOfDay, type StartOfDay } from "../levels/start-of-day";
import { rememberedBy } from "../remember";
import type { Workspace } from "../workspace";

/** Fifteen digits leave out the noise of a float's products, so that a limit is met exactly where it should be. */
const decimal = (figure: number): Decimal => parseDecimal(figure.toPrecision(15)) ?? "0";

const asOpening = rememberedBy(
  (start: StartOfDay) => start,
  ({ close, divisor, lines }): Opening => ({
    previous: close,
    divisor,
    lines: lines.map(({ previousClose, units, rate: _, ...line }) => ({
      ...line,
      price: decimal(previousClose),
      units: decimal(units),
    })),
    rates: Object.fromEntries(lines.map(({ currency, rate }) => [currency, decimal(rate)])),
  }),
);

/** Bad data in one index must not stop the ticks of the others. */
export async function loadOpening(
  workspace: Workspace,
  indexId: string,
  date: CalendarDate,
): Promise<{ opening: Opening | null; obstacle: string | null }> {
  const start = await startOfDay(workspace, indexId, date);
  if (!start || "obstacle" in start) return { opening: null, obstacle: start?.obstacle ?? null };
  return inHomeCurrency(workspace, indexId, asOpening(start));
}

/** The divisor is for US dollars. It is scaled so that the day opens at the level that was published in the home currency. */
async function inHomeCurrency(
  workspace: Workspace,
  indexId: string,
  opening: Opening,
): Promise<{ opening: Opening | null; obstacle: string | null }> {
  const { family, part } = await calculatedAs(workspace, indexId);
  const home = homeOf(family);
  const publication = home !== "USD" && (await latestPublication(workspace.db, family.id));
  if (!publication) return { opening, obstacle: null };
  const { date, level: inDollars } = opening.previous;
  const months = [...(await readSeries(workspace, publication, 2)).values()];
  const level = pointsOf(months, part, `capital ${home}`).find((point) => point.date === date)?.value;
  const rate = opening.rates[home] ?? (await ratesOn(workspace, date))(home)?.value;
  if (!level || !rate)
    return { opening: null, obstacle: `It has no published level in ${home} for ${day(date)}.` };
  return {
    opening: {
      ...opening,
      home,
      previous: { date, level },
      divisor: (opening.divisor * inDollars * Number(rate)) / level,
      rates: { ...opening.rates, [home]: rate },
    },
    obstacle: null,
  };
}
