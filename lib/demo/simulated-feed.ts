import { createHash } from "node:crypto";
import { indexToday, type LiveIndex } from "../governance/intraday/live-index";
import { readSituation } from "../governance/intraday/live-store";
import { takeTicks } from "../governance/intraday/take-ticks";
import { Refusal } from "../governance/refusal";
import type { Workspace } from "../governance/workspace";
import type { Opening, OpeningLine } from "../intraday/opening";
import { quotedAs, type Tick } from "../intraday/ticks";

const FEED = { id: "simulated-feed", name: "the demo’s simulated feed" };
const MINUTE = 60_000;

/** However many people watch, there is at most one batch in this time. */
const PAUSE_MS = 2000;

/** What it makes up on being watched again, so that the chart is not empty. */
const CATCH_UP_MINUTES = 20;

/**
 * Sends the ticks that are due for one index, the way that a real feed does. Only an open page calls it, so nothing
 * runs while nobody watches. A price is a function of its line and the time, so the feed keeps no state.
 */
export async function runSimulatedFeed(
  workspace: Workspace,
  indexId: string,
  wrongPrice = false,
): Promise<void> {
  if (!workspace.demo) throw new Refusal("not-found", "Only the demo has a simulated feed.");
  const now = workspace.now();
  const { live: index } = await indexToday(workspace, indexId, now);
  if (!index?.opening) return;
  const { opening, session } = index;
  const last = (await readSituation(workspace.db, index)).figures?.at ?? 0;
  if (!wrongPrice && now.getTime() - last < PAUSE_MS) return;

  for (let ago = CATCH_UP_MINUTES; ago > 0; ago--) {
    const at = now.getTime() - ago * MINUTE;
    if (at > last && at >= session.opens)
      await send({ ...workspace, now: () => new Date(at) }, index, ticksAt(opening, at));
  }
  const ticks = ticksAt(opening, workspace.now().getTime());
  await send(
    workspace,
    index,
    wrongPrice ? [...ticks, slippedPoint(opening, workspace.now().getTime())] : ticks,
  );
}

function send(workspace: Workspace, index: LiveIndex, ticks: readonly Tick[]): Promise<unknown> {
  return takeTicks(workspace, FEED, [index], ticks);
}

/** The heaviest line and a third of the others trade in each batch, so the index is part before it is firm. */
function ticksAt(opening: Opening, at: number): Tick[] {
  const { lines, rates } = opening;
  const busiest = heaviest(opening).id;
  const market = 0.004 * wave("market", at);
  const prices = lines
    .filter(({ id }) => id === busiest || draws(`${id} ${at}`)(0) < 1 / 3)
    .map(({ id, price }) => tick("price", id, Number(price) * (1 + market + 0.012 * wave(id, at)), at));
  const currencies = Object.entries(rates).filter(([code]) => code !== "USD" && quotedAs(code) === code);
  return [
    ...prices,
    ...currencies.map(([code, rate]) => tick("rate", code, Number(rate) * (1 + 0.001 * wave(code, at)), at)),
  ];
}

/** The heaviest line, with its decimal point one place out. Its next tick puts it right. */
function slippedPoint(opening: Opening, at: number): Tick {
  const { id, price } = heaviest(opening);
  return tick("price", id, Number(price) / 10, at);
}

function heaviest({ lines, rates }: Opening): OpeningLine {
  const worth = ({ price, units, currency, suspended }: OpeningLine): number =>
    suspended ? 0 : (Number(price) * Number(units)) / Number(rates[currency] ?? 1);
  return lines.reduce((most, line) => (worth(line) > worth(most) ? line : most));
}

function tick(kind: Tick["kind"], id: string, value: number, at: number): Tick {
  return { kind, id, value: value.toPrecision(Math.max(6, Math.ceil(Math.log10(value)) + 1)), at };
}

/** Swings of hours down to seconds, each smaller than the last. It stays within ±2. */
function wave(name: string, at: number): number {
  const draw = draws(name);
  return [400, 90, 17, 4, 0.6].reduce(
    (total, minutes, step) =>
      total +
      Math.sin(2 * Math.PI * (at / (minutes * MINUTE * (1 + draw(step))) + draw(step + 5))) / 2 ** step,
    0,
  );
}

/** Numbers from 0 to 1 that depend only on the text. */
function draws(text: string): (position: number) => number {
  const bytes = createHash("sha256").update(text).digest();
  return (position) => bytes.readUInt16BE(2 * position) / 0x10000;
}
