import { businessDays } from "../../market/business-days";
import type { HeldLine } from "../../market/composition";
import { exact, toDecimal } from "../../market/exact";
import { placeOf } from "../../rulebook/geography";
import type { Course, EventCase } from "../event-case";
import { factorsOf } from "../factors";
import { countCompanies } from "../index-state";
import { addLine, screenNewcomer, wholeInvestability } from "../newcomer";
import { bySize } from "../sizes";
import { deleteLine, removeSmallest } from "../vacancy";
import { dollars } from "../valuation";
import { adjustOnExDate } from "./corporate-action";

/** The parent's price falls by what it hands out. A new company that the index keeps comes in at that value. */
export function* spinOff(c: EventCase): Course {
  const { otherId = "", date } = c.event;
  const { clause, keeps, noticeDays, ineligibleDays } = c.rules.spinOff;
  const parent = yield* c.on(date);
  if (!parent || !adjustOnExDate(c, parent, clause)) return;
  const child = spunOff(c, parent);
  if (c.held.has(otherId)) return takeMore(c, child, clause);
  const keep = (): void => addLine(c, child, clause, true);

  if (keeps === "none" || keeps === "as-underlying") {
    const kept = keeps === "as-underlying" && c.parent?.changeTo(otherId, "add") !== undefined;
    c.because(
      keeps === "none" || !c.parent
        ? { kind: "waits", clause }
        : { kind: "follows", clause, index: c.parent.rulebook.name, acts: kept },
    );
    if (kept) keep();
    return;
  }

  const eligible = keeps === "all" || screenNewcomer(c, otherId, c.market.at(c.effective), clause) !== null;
  if (keeps === "above-smallest") return keepAboveSmallest(c, parent, eligible ? child : null);
  if (!eligible && ineligibleDays) {
    c.because({ kind: "held-briefly", clause, days: ineligibleDays });
    keep();
    yield* c.on(c.tradingDays(child, ineligibleDays, clause), false);
    c.move({ kind: "delete", id: otherId }, clause);
  }
  if (!eligible) return;

  keep();
  const { selection } = c.rulebook;
  const isOver = (): boolean =>
    keeps === "rebalance" &&
    selection.method === "rank-buffer" &&
    countCompanies(c.held.values()) > selection.count;
  if (!isOver()) return c.because({ kind: "stays", clause, name: child.name });
  if (noticeDays) {
    c.because({ kind: "notice", clause, days: noticeDays });
    yield* c.on(businessDays(c.effective, noticeDays + 1), false);
  }
  if (isOver()) removeSmallest(c, c.held.values(), date, clause);
}

/** Each of the companies must be larger than the smallest other member in its country. */
function keepAboveSmallest(c: EventCase, parent: HeldLine, child: HeldLine | null): void {
  const { clause } = c.rules.spinOff;
  const day = c.market.at(c.event.date);
  const parts = c.together();
  const country = placeOf(c.rulebook, parent);
  const peers = [...c.held.values()].filter(
    (line) =>
      line.company !== parent.company &&
      placeOf(c.rulebook, line) === country &&
      !parts.some(({ facts }) => facts.otherId === line.id),
  );
  const smallest = bySize(c, peers, day).at(-1);
  const isLarger = (line: HeldLine): boolean => {
    const [own] = bySize(c, [line], day);
    if (!smallest || !own) return true;
    const against = { other: smallest.name, otherCap: dollars(smallest.cap), met: own.cap.gt(smallest.cap) };
    return c.test({ kind: "above-smallest", clause, name: line.name, cap: dollars(own.cap), ...against });
  };
  if (child && isLarger(child)) addLine(c, child, clause, true);
  // The parent is judged once it has handed out everything.
  const last = parts.findLast(({ facts }) => facts.id === parent.id);
  if (last?.id === c.known.id && !isLarger(parent)) deleteLine(c, parent, clause);
}

/**
 * The index gets the shares that are handed out and no more, at its parent's capping factor and in its segment, so that
 * no weight is gained or lost. If the parent keeps some of the new company, that part is not investable.
 */
function spunOff({ event, market }: EventCase, parent: HeldLine): HeldLine {
  const {
    otherId: id = "",
    name = id,
    price = "0",
    ratio = "1",
    isin = null,
    icb = parent.icb,
    date,
  } = event;
  const handedOut = exact(parent.shares).mul(exact(ratio));
  const shares = event.shares && exact(event.shares).gt(handedOut) ? event.shares : toDecimal(handedOut, 0);
  const part = event.shares === shares ? handedOut.div(exact(shares)) : exact(1);
  const investability = toDecimal(exact(wholeInvestability(parent)).mul(part));
  const company = market.history(id).on(date)?.line.company ?? id;
  const { country, listedIn, currency, perUsd, segment } = parent;
  const inherited = { country, listedIn, currency, perUsd, ...factorsOf(parent), segment };
  return {
    ...inherited,
    id,
    company,
    name,
    isin,
    sedol: null,
    icb,
    price,
    priceDate: date,
    shares,
    investability,
  };
}

/** Another line of the same company has handed out the same new line already, so the index gets more of it. */
function takeMore(c: EventCase, more: HeldLine, clause: string): void {
  const held = c.held.get(more.id);
  if (!held || !c.together().some(({ id, facts }) => id !== c.known.id && facts.otherId === more.id)) return;
  const units = (line: HeldLine): ReturnType<typeof exact> =>
    exact(line.shares).mul(exact(line.investability));
  const shares = c.event.shares ?? toDecimal(exact(held.shares).add(exact(more.shares)));
  const investability = toDecimal(units(held).add(units(more)).div(exact(shares)));
  c.move({ kind: "update", id: held.id, figures: { shares, investability } }, clause);
}
