import { exact } from "../../market/exact";
import { dayAfterAnnouncement } from "../departure";
import type { Course, EventCase } from "../event-case";
import { reserveList, strikeOff } from "../reserve-list";
import { removeLine } from "../vacancy";
import { takeNewShares } from "./conversion";
import { followDeletion } from "./follow-parent";

/** A delisting, a takeover or a merger. */
export function* removal(c: EventCase): Course {
  const { type, id, otherId, acceptance, shares, icb } = c.event;
  const { timing, acceptance: threshold, clauses } = c.rules.removal;
  const line = yield* timing === "decided" ? c.afterParent() : c.on(dayAfterAnnouncement(c.event));
  const buyer = otherId === undefined ? undefined : c.held.get(otherId);
  const list = line ? null : reserveList(c);
  const listed = list?.companies.find(
    ({ lines }) =>
      lines.some((own) => own.id === id) && lines.every((own) => own.id === id || c.departureOf(own.id)),
  );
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
      removeLine(c, line, clause);
    } else if (!followDeletion(c, clause)) {
      c.because({ kind: "decided", clause: clauses.timing });
      c.latitude = { clause: clauses.timing, terms: "needed", decline: true };
      removeLine(c, line, clause);
    } else if (!c.changeTo(id, "delete")) return;
  } else if (list && listed) {
    c.because({
      kind: "off-reserve",
      clause: c.rules.replacement?.refillClause ?? clause,
      names: [listed.name],
    });
    strikeOff(c, list, listed.company);
  }

  if (buyer && shares) takeNewShares(c, buyer.id, line ? clause : c.rules.shares.clause);
  if (buyer && icb) c.move({ kind: "update", id: buyer.id, figures: { icb } }, c.rules.clauses.icb);
}
