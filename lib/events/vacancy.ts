import type { HeldLine } from "../market/composition";
import { exact, sum } from "../market/exact";
import type { EventCase } from "./event-case";
import { describedLine, eligibleLines } from "./outsiders";
import { rankingDay, rankReserves, reserveList, strikeOff } from "./reserve-list";
import { screenNewcomer } from "./screen-newcomer";
import { atCloses, bySize, dollars, fullCapOf, type SizedCompany } from "./valuation";

/** Deletes a line and, if its company has no other, gives the place to whoever the rules say. */
export async function removeLine(
  c: EventCase,
  line: HeldLine,
  clause: string,
  price = c.terms?.price,
): Promise<void> {
  c.move({ kind: "delete", id: line.id, price }, clause);
  if ([...c.held.values()].some(({ company }) => company === line.company)) return;

  const list = reserveList(c);
  const reserves = list ? await rankReserves(c, list, clause) : [];
  const { ruling } = c.record;
  const best = list?.companies.find(({ company }) => company === reserves[0]?.company);
  // A reserve joins on its figures of the eve, which a split since the ranking may have changed.
  const reserve = list && best ? eligibleLines(c, best, list.review, c.eve) : [];
  const joining =
    ruling?.kind === "replacement"
      ? linesOf(c, ruling.company)
      : ((await acquirer(c, line, reserves[0])) ?? reserve);
  const closes = await c.market.closesOn(c.eve);
  for (const added of joining) c.move({ kind: "add", line: atCloses(added, closes) }, clause);

  if (joining[0] && list) strikeOff(c, list, joining[0].company);
  if (joining[0]) return;
  const { vacancy, pending = vacancy } = c.rules.removal.clauses;
  c.because({ kind: list ? "no-reserve" : "vacancy", clause: c.pending ? pending : vacancy });
}

function linesOf(c: EventCase, company: string): HeldLine[] {
  const outcome = c.review?.result.companies.find((candidate) => candidate.company === company);
  return outcome && c.review ? eligibleLines(c, outcome, c.review, c.eve) : [];
}

/** A buyer from outside the index, if the rules give it the place. */
async function acquirer(
  c: EventCase,
  target: HeldLine,
  best: SizedCompany | undefined,
): Promise<HeldLine[] | null> {
  const { type, otherId, shares, name = otherId ?? "" } = c.event;
  const [rule, clause] = [c.rules.acquirer, c.rules.removal.clauses.takeover];
  if ((type !== "takeover" && type !== "merger") || !otherId || rule === "never" || c.held.has(otherId))
    return null;
  const on = rankingDay(c);
  const closes = await c.market.closesOn(on);
  const described = describedLine(c, otherId, closes, c.eve);
  if (!described) c.because({ kind: "unknown", clause, name });
  const line = described && screenNewcomer(c, described, clause, true);
  if (!line || [...c.held.values()].some(({ company }) => company === line.company)) return null;
  const lines = [
    line,
    ...linesOf(c, line.company)
      .filter(({ id }) => id !== line.id)
      .map((other) => atCloses(other, closes)),
  ];
  if (rule === "outranks-reserve" && best) {
    // Until the enlarged share count is known, the combined company is worth the two together.
    const cap = sum(lines.map(fullCapOf)).add(shares ? exact(0) : fullCapOf(atCloses(target, closes)));
    const met = cap.gt(best.cap);
    if (
      !c.test({
        kind: "outranks",
        clause,
        name: line.name,
        cap: dollars(cap),
        other: best.name,
        otherCap: dollars(best.cap),
        met,
      })
    )
      return null;
  } else c.because({ kind: "successor", clause, name: line.name });
  return lines;
}

/** Deletes the smallest company among some lines, by full cap at a day's close. */
export async function removeSmallest(
  c: EventCase,
  among: Iterable<HeldLine>,
  on: string,
  clause: string,
  effective = c.effective,
): Promise<void> {
  const smallest = bySize(among, await c.market.closesOn(on)).at(-1);
  if (!smallest) return;
  c.because({ kind: "smallest", clause, name: smallest.name, cap: dollars(smallest.cap), on });
  for (const { id } of smallest.lines) c.move({ kind: "delete", id }, clause, effective);
}
