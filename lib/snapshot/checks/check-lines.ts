import { cappingQuotes, correctedLines } from "../../engine/corrections";
import type { DataCheck, Suspect } from "../../engine/data-check";
import { majorCurrency, partsOfMajor } from "../../market/currency";
import type { Line } from "../../market/line";
import { grouped, percent } from "../../wording/format";
import { suspecter, type CheckedReview } from "./checked-review";

/** A hundredfold, less what a market can do in half a year. */
const UNIT_ERROR = 40;
const SHARES_MOVE = 1.25;
const FLOAT_MOVE = 0.15;
/** How near a move must be to a whole ratio to look like a split. */
const SPLIT_WITHIN = 0.1;

const factor = (ratio: number): number => Math.max(ratio, 1 / ratio);
const looksSplit = (ratio: number): boolean =>
  Math.round(factor(ratio)) >= 2 && Math.abs(factor(ratio) / Math.round(factor(ratio)) - 1) <= SPLIT_WITHIN;
const splitName = (ratio: number): string =>
  ratio < 1 ? `a ${Math.round(1 / ratio)}-for-1 split` : `a 1-for-${Math.round(ratio)} consolidation`;
const inMajor = ({ price, currency }: Line): number => Number(price) / partsOfMajor(currency);
const unitOf = ({ currency }: Line): string => majorCurrency(currency) ?? currency;

/** Each line against the last release, and its capping price against its cut-off price. A corrected figure is not doubted. */
export function checkLines({ snapshot, result, previous, rulings = [] }: CheckedReview): DataCheck[] {
  const suspect = suspecter(result);
  const found: Record<"units" | "split" | "shares" | "float" | "stale" | "capping", Suspect[]> = {
    units: [],
    split: [],
    shares: [],
    float: [],
    stale: [],
    capping: [],
  };
  const earlier = new Map(
    correctedLines(previous?.securities.rows ?? [], previous?.corrections).map((line) => [line.id, line]),
  );
  const capping = cappingQuotes(
    snapshot.cappingPrices?.rows,
    rulings,
    result.dates.capping ?? result.dates.cutOff,
  );
  const acted = new Set(
    [...(snapshot.actions?.rows ?? []), ...(snapshot.events?.adjustments ?? [])].flatMap(({ id, type }) =>
      type === "shares" ? [] : id,
    ),
  );
  const restated = new Set(snapshot.events?.restated?.map(({ field, id }) => `${field} ${id}`));
  const held = new Set(result.lines.map(({ id }) => id));

  for (const line of correctedLines(snapshot.securities.rows, rulings)) {
    const own = rulings.filter((ruling) => "line" in ruling && ruling.line === line.id);
    const doubts = (field: string): boolean =>
      !own.some((ruling) => ruling.power === "correct-data" && ruling.field === field) &&
      !restated.has(`${field} ${line.id}`);

    const later = capping.get(line.id)?.price;
    if (later && line.price && doubts("cappingPrice") && held.has(line.id) && !acted.has(line.id)) {
      const ratio = Number(later) / Number(line.price);
      if (factor(ratio) >= 1.8)
        found.capping.push(
          suspect(
            line,
            `its capping price is ${grouped(later)} against ${grouped(line.price)} at the cut-off, and no corporate action is recorded`,
          ),
        );
    }

    const before = earlier.get(own.find((ruling) => ruling.power === "new-id")?.was ?? line.id);
    if (!before) continue;
    const price = unitOf(line) === unitOf(before) ? inMajor(line) / inMajor(before) : NaN;
    const shares = Number(line.shares) / Number(before.shares);
    const prices = (): string =>
      `its price went from ${before.currency} ${grouped(before.price ?? 0)} to ${line.currency} ${grouped(line.price ?? 0)}`;
    // After a split that the file has in both columns, the market cap moves less than the share count does.
    const offset = factor(shares) >= 1.45 && factor(price * shares) < Math.min(factor(shares) ** 0.5, 2);
    if (doubts("price") && !offset) {
      if (factor(price) >= UNIT_ERROR) found.units.push(suspect(line, prices(), 1 / price));
      else if (looksSplit(price) && factor(shares) < 1.02 && doubts("shares"))
        found.split.push(
          suspect(
            line,
            `${prices()}, as after ${splitName(price)}, but its shares did not change`,
            1 / price,
          ),
        );
      else if (price === 1)
        found.stale.push(suspect(line, `its price is still ${line.currency} ${grouped(line.price ?? 0)}`));
    }
    if (doubts("shares") && !offset && factor(shares) >= SHARES_MOVE)
      found.shares.push(
        suspect(
          line,
          `its shares went from ${grouped(before.shares ?? 0)} to ${grouped(line.shares ?? 0)}`,
          1 / shares,
        ),
      );
    if (
      doubts("freeFloat") &&
      Math.abs(Number(line.freeFloat) - Number(before.freeFloat)) >= FLOAT_MOVE - 1e-9
    )
      found.float.push(
        suspect(
          line,
          `its free float went from ${percent(before.freeFloat ?? 0)} to ${percent(line.freeFloat ?? 0)}`,
        ),
      );
  }

  return [
    { kind: "price-units", title: "prices that moved about a hundredfold", suspects: found.units },
    { kind: "split", title: "prices that look like an unrecorded split", suspects: found.split },
    { kind: "capping-price", title: "capping prices far from the cut-off's", suspects: found.capping },
    { kind: "shares", title: "large moves in shares", suspects: found.shares },
    { kind: "float", title: "large moves in free float", suspects: found.float },
    { kind: "stale-price", title: "prices unchanged since the last review", suspects: found.stale },
  ];
}

/** A member that has gone from the file, while a line that is new to it has its ISIN. */
export function checkNewIds({ snapshot, result, previous }: CheckedReview): DataCheck {
  const known = new Map(previous?.securities.rows.map((line) => [line.id, line]));
  const newcomers = snapshot.securities.rows.filter(({ id, isin }) => isin && !known.has(id));
  const suspect = suspecter(result);
  const suspects = result.findings.flatMap((finding) => {
    const gone = finding.kind === "absent-member" ? known.get(finding.line) : undefined;
    const [match, other] = newcomers.filter(
      ({ isin, listedIn }) => isin === gone?.isin && listedIn === gone?.listedIn,
    );
    return gone && match && !other
      ? {
          ...suspect(gone, `is not in the file, but ${match.name} (${match.id}) has its ISIN, ${match.isin}`),
          renamed: { from: gone.id, to: match.id },
        }
      : [];
  });
  return { kind: "new-id", title: "members that seem to have a new id", suspects };
}
