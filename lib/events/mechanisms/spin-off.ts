import type { HeldLine } from "../../market/composition";
import { exact, toDecimal } from "../../market/exact";
import type { Line } from "../../market/line";
import { placeOf } from "../../rulebook/geography";
import { findScreen } from "../../rulebook/find-screen";
import { businessDays } from "../business-days";
import type { EventCase } from "../event-case";
import { listingOf } from "../outsiders";
import { screenNewcomer } from "../screen-newcomer";
import { removeSmallest } from "../vacancy";
import { atCloses, bySize, dollars, fullCapOf } from "../valuation";
import { adjustOnExDate } from "./corporate-action";

/** The parent's price falls by what it hands out. A new company that the index keeps comes in at that value. */
export async function spinOff(c: EventCase): Promise<void> {
  const { id, otherId = "", date } = c.event;
  const { clause, keeps, noticeDays, ineligibleDays } = c.rules.spinOff;
  const parent = c.schedule(date);
  if (!parent || c.held.has(otherId) || !(await adjustOnExDate(c, parent, clause))) return;
  const child = spunOff(c, parent);
  const keep = (): void => c.move({ kind: "add", line: child, stated: true }, clause);

  if (keeps === "none" || keeps === "as-underlying") {
    const kept = keeps === "as-underlying" && c.parent?.changeTo(otherId, "add") !== undefined;
    c.because(
      keeps === "none" || !c.parent
        ? { kind: "waits", clause }
        : { kind: "follows", clause, index: c.parent.rulebook.name, acts: kept },
    );
    if (kept) keep();
    if (c.parent?.changeTo(id, "delete")) c.move({ kind: "delete", id }, c.rules.removal.clauses.underlying);
    return;
  }
  const eligible =
    keeps === "all" || screenNewcomer(c, { line: asLine(c, child), held: child }, clause) !== null;
  if (keeps === "above-smallest") return keepAboveSmallest(c, eligible ? child : null);
  if (!eligible && ineligibleDays) {
    c.because({ kind: "held-briefly", clause, days: ineligibleDays });
    keep();
    c.move({ kind: "delete", id: otherId }, clause, c.tradingDays(child, ineligibleDays, clause));
  }
  if (!eligible) return;
  keep();
  const { selection } = c.rulebook;
  const companies = new Set([...c.held.values()].map(({ company }) => company)).size;
  if (keeps !== "rebalance" || selection.method !== "rank-buffer" || companies <= selection.count)
    return c.because({ kind: "stays", clause, name: child.name });
  if (noticeDays) c.because({ kind: "notice", clause, days: noticeDays });
  await removeSmallest(
    c,
    c.held.values(),
    date,
    clause,
    noticeDays ? businessDays(c.due, noticeDays + 1) : c.effective,
  );
}

/** Each of the two companies must be larger than the smallest other member in its country. */
async function keepAboveSmallest(c: EventCase, child: HeldLine | null): Promise<void> {
  const { clause } = c.rules.spinOff;
  const parent = c.held.get(c.event.id) as HeldLine;
  const closes = await c.market.closesOn(c.event.date);
  const country = placeOf(c.rulebook, parent);
  const peers = [...c.held.values()].filter(
    (line) => line.company !== parent.company && placeOf(c.rulebook, line) === country,
  );
  const smallest = bySize(peers, closes).at(-1);
  const isLarger = (line: HeldLine): boolean => {
    const cap = fullCapOf(atCloses(line, closes));
    return (
      !smallest ||
      c.test({
        kind: "above-smallest",
        clause,
        name: line.name,
        cap: dollars(cap),
        other: smallest.name,
        otherCap: dollars(smallest.cap),
        met: cap.gt(smallest.cap),
      })
    );
  };
  if (child && isLarger(child)) c.move({ kind: "add", line: child, stated: true }, clause);
  if (!isLarger(parent)) c.move({ kind: "delete", id: parent.id }, clause);
}

/** It takes its parent's investability, capping factor and segment, so that no weight is gained or lost. */
function spunOff({ event }: EventCase, parent: HeldLine): HeldLine {
  const {
    otherId: id = "",
    name = id,
    price = "0",
    ratio = "1",
    isin = null,
    icb = parent.icb,
    date,
  } = event;
  const shares = event.shares ?? toDecimal(exact(parent.shares).mul(exact(ratio)), 0);
  return {
    ...parent,
    id,
    company: id,
    name,
    isin,
    sedol: null,
    icb,
    price,
    priceDate: date,
    shares,
    suspended: undefined,
  };
}

/** For the screens, it is its parent but for what the event says. */
function asLine({ event, review, market, rulebook, parent }: EventCase, child: HeldLine): Line {
  const known = review?.lines.get(event.id) ?? market.findLine(event.id)?.line;
  const index = findScreen(rulebook, "underlying-index")?.index;
  const securityType = event.securityType ?? known?.securityType ?? "ordinary";
  // Where no review here runs the underlying index, that is taken to keep any kind of share.
  const inherits =
    index &&
    !parent?.changeTo(event.id, "action") &&
    !["convertible", "loan_stock", "fund"].includes(securityType);
  return {
    freeFloat: child.investability,
    ...known,
    ...listingOf(child),
    securityType,
    isin: event.isin,
    previousId: undefined,
    underlying: inherits ? [index] : [],
  };
}
