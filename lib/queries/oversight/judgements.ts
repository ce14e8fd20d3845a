import { pageOf } from "../../governance/events/stored-event";
import { policyOf, type LogAction } from "../../ledger/actions";
import type { Entry } from "../../ledger/entry";
import { JUDGED, judgementOf } from "../../ledger/judgement";
import { POLICIES } from "../../ledger/policies";
import { readDetails } from "../../ledger/read-details";
import { groupBy } from "../../market/group-by";
import { upperFirst } from "../../wording/format";
import { date, figure, text, type Scope, type Section } from "./section";

const ENDINGS = {
  "withdraw-decision": "Withdrawn",
  "lapse-decision": "Lapsed",
  "discard-review": "Discarded",
  "decide-event": "Replaced",
} satisfies Partial<Record<LogAction, string>>;

const decisionOf = (entry: Entry): string | null => {
  const { details } = readDetails(entry);
  return "decision" in details ? details.decision : null;
};

/** Each departure and each use of discretion, counted by clause and then listed in that order. */
export async function judgements(scope: Scope): Promise<[byClause: Section, each: Section]> {
  const { context, from, to, rulebooks, ofIndex, inPeriod, nameOf, titleOf, readLog } = scope;
  const made = await readLog(
    { ...ofIndex, ...inPeriod, action: { in: JUDGED } },
    (entry) => judgementOf(entry) !== null,
  );
  const subjects = new Set(made.map(({ reviewId }) => reviewId));
  const later = await readLog(
    { ...ofIndex, action: { in: Object.keys(ENDINGS) }, at: { gte: from } },
    ({ reviewId }) => subjects.has(reviewId),
  );
  const endings = groupBy(later, ({ reviewId }) => reviewId);
  const publications = await context.workspace.db.publication.findMany({
    select: { reviewId: true, throughSeq: true },
  });

  function ending(entry: Entry): string | null {
    const decision = decisionOf(entry);
    const found = endings.get(entry.reviewId)?.find((other) => {
      if (other.seq <= entry.seq) return false;
      if (other.action === "decide-event") return entry.action === other.action;
      if (other.action !== "discard-review") return decision !== null && decisionOf(other) === decision;
      // To discard an amendment leaves what was published before it.
      return !publications.some(
        ({ reviewId, throughSeq }) =>
          reviewId === entry.reviewId && throughSeq > entry.seq && throughSeq < other.seq,
      );
    });
    return found ? `${ENDINGS[found.action as keyof typeof ENDINGS]} at entry ${found.seq}` : null;
  }

  const cited = made
    .map((entry) => {
      const { indexId, clause, action } = entry;
      const policy = policyOf(action) ?? "discretion";
      const title = rulebooks.find(({ id }) => id === indexId)?.clauses[clause ?? ""]?.title;
      const under = clause ?? `${POLICIES[policy].name} policy`;
      return {
        entry,
        policy,
        under,
        title: title ?? null,
        index: nameOf(indexId) ?? "Any index",
        kind: upperFirst(judgementOf(entry) ?? ""),
      };
    })
    .sort(
      (a, b) =>
        a.index.localeCompare(b.index, "en") || a.under.localeCompare(b.under, "en", { numeric: true }),
    );
  const groups = [...groupBy(cited, ({ index, under }) => `${index} ${under}`).values()];

  const byClause: Section = {
    title: "Departures and discretion, by clause",
    tab: "By clause",
    note: "A departure sets a rule aside. Discretion decides what the rules leave open, or corrects their data. Those that were later withdrawn are counted too.",
    none: "Nobody departed from the rules or used discretion.",
    columns: [
      text("Index", 30),
      text("Clause", 16),
      text("About", 34),
      figure("Departures", 12),
      figure("Discretion", 12),
    ],
    lead: "Index",
    rows: groups.map((own) => {
      const [{ entry, index, under, title, policy }] = own as [(typeof own)[number]];
      const departures = own.filter(({ kind }) => kind === "Departure").length;
      const terms = {
        from,
        to,
        index: entry.indexId ?? "",
        ...(entry.clause ? { clause: entry.clause } : { kind: policy }),
      };
      return {
        href: `/log?${new URLSearchParams(terms)}`,
        cells: {
          Index: index,
          Clause: under,
          About: title,
          Departures: departures,
          Discretion: own.length - departures,
        },
      };
    }),
  };
  const each: Section = {
    title: "Each departure and use of discretion",
    tab: "Departures and discretion",
    note: "In the order of their clauses, with the reason that was given.",
    none: "There was none.",
    columns: [
      ...[
        figure("Entry", 8),
        date("Date", 14),
        text("Under", 18),
        text("Index"),
        text("Clause"),
        text("Kind", 13),
      ],
      ...[
        text("Subject"),
        text("Company"),
        text("Decision", 28),
        text("Summary"),
        text("By"),
        text("Later"),
        text("Reason", 28),
      ],
    ].map((column) => (["Under", "Decision"].includes(column.title) ? { ...column, joined: true } : column)),
    lead: "Decision",
    verdict: "Kind",
    rows: cited.map(({ entry, index, under, kind }) => {
      const { seq, at, reviewId, summary, actorName, reason, companyName } = entry;
      const ended = ending(entry);
      return {
        href: reviewId ? pageOf(reviewId, "/log") : undefined,
        amiss: kind === "Departure",
        cells: {
          ...{
            Entry: seq,
            Date: at.slice(0, 10),
            Under: `${index}, ${under}`,
            Index: index,
            Clause: under,
            Kind: kind,
          },
          ...{
            Subject: titleOf(reviewId),
            Company: companyName,
            Summary: summary,
            By: actorName,
            Later: ended,
            Reason: reason,
          },
          Decision: `${summary.replace(/\.$/, "")}. By ${actorName}.${ended ? ` ${ended}.` : ""}`,
        },
      };
    }),
  };
  return [byClause, each];
}
