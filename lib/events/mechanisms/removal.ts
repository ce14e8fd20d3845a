import { exact } from "../../market/exact";
import { businessDays, later } from "../business-days";
import type { EventCase } from "../event-case";
import { reserveList, strikeOff } from "../reserve-list";
import { removeLine } from "../vacancy";
import { followDeletion } from "./follow-parent";

/** A delisting, a takeover or a merger. */
export async function removal(c: EventCase): Promise<void> {
  const { type, id, otherId, date, acceptance } = c.event;
  const { timing, acceptance: threshold, clauses } = c.rules.removal;
  const nextDay = businessDays(c.announced, 1);
  const upstream = timing === "decided" ? c.parent?.changeTo(id, "delete")?.effective : undefined;
  // A bid waits for the bidder's new shares as well, which are listed on the event's date.
  const line = c.schedule(
    timing === "decided" ? (upstream ?? date) : type === "delisting" ? nextDay : later(nextDay, date),
  );
  const buyer = otherId === undefined ? undefined : c.held.get(otherId);
  const list = line ? null : reserveList(c);
  const listed = list?.companies.find(({ lines }) => lines.every((own) => own.id === id));
  if (!line && !buyer && !listed) return;

  if (threshold && acceptance) {
    const met = exact(acceptance).gte(exact(threshold));
    if (
      !c.test({ kind: "acceptance", clause: clauses.timing, measured: acceptance, threshold, met }) &&
      !c.terms
    )
      return;
  }
  const clause = type === "delisting" ? clauses.delisting : buyer ? clauses.merger : clauses.takeover;
  if (line) {
    if (buyer) c.because({ kind: "absorbed", clause, name: buyer.name });
    if (timing === "announcement") {
      c.because({ kind: "next-day", clause: clauses.timing });
      await removeLine(c, line, clause);
    } else if (!(await followDeletion(c, clause))) {
      c.because({ kind: "decided", clause: clauses.timing });
      c.latitude = { clause: clauses.timing, terms: "needed", decline: true };
      await removeLine(c, line, clause);
    } else if (!c.changeTo(id, "delete")) return;
  } else if (list && listed) {
    c.because({
      kind: "off-reserve",
      clause: c.rules.replacement?.refillClause ?? clause,
      names: [listed.name],
    });
    strikeOff(c, list, listed.company);
  }
  const { shares, icb } = c.event;
  if (buyer && shares)
    c.move({ kind: "update", id: buyer.id, figures: { shares } }, line ? clause : c.rules.shares.clause);
  if (buyer && icb && icb !== buyer.icb)
    c.move({ kind: "update", id: buyer.id, figures: { icb } }, c.rules.clauses.icb);
}
