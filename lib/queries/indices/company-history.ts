import type { Context } from "../../governance/command";
import { eventOfTreatment, listEvents, type SeriesTreatment } from "../../governance/events/stored-event";
import { releasedOpenings } from "../../governance/openings/stored-opening";
import { recordRead } from "../../governance/reviews/embargo";
import { startOf } from "../../governance/timeline/load-record";
import { openingPath, openingTitle, type Opening } from "../../history/opening";
import { jsonOfEach } from "../../ledger/blobs";
import type { CalendarDate, Month } from "../../market/calendar-date";
import type { Clause, Rulebook } from "../../rulebook/rulebook";
import { explainChange } from "../../wording/explain-event";
import { explainVerdict } from "../../wording/explain-verdict";
import { monthName } from "../../wording/format";
import { outcomeIn, releasedOutcomes, type Outcome } from "../summaries/company-outcomes";
import type { Subject } from "../table-export";
import { everyIndexStatus } from "./index-status";
import { membershipOn } from "./membership";

export interface Moment {
  date: CalendarDate;
  /** Null for the event itself, which belongs to no index. */
  index: string | null;
  kind: "held" | "joined" | "left" | "changed" | "event";
  /** Ends by citing its rule, if it has one. */
  text: string;
  clauses: Record<string, Clause>;
  cause: { title: string; href: string };
}

/** Where a company stands in one index, and why. */
export interface Place {
  index: { id: string; name: string };
  /** Null if it is not a member today. */
  weight: number | null;
  why: Pick<Moment, "text" | "clauses" | "cause"> | null;
  /** At the review under way, for someone who may see that. */
  proposed:
    | (Pick<Moment, "text" | "clauses" | "cause"> & { isMember: boolean; wasMember: boolean; from: Subject })
    | null;
}

export interface CompanyHistory {
  name: string;
  country: string | null;
  lines: string[];
  places: Place[];
  /** The latest first. */
  moments: Moment[];
}

/** Null if nothing that this person may see knows the company. */
export async function companyHistory(context: Context, company: string): Promise<CompanyHistory | null> {
  const { workspace } = context;
  const statuses = (await everyIndexStatus(context)).filter(({ rulebook }) => !rulebook.reviewedWith);
  const outcomes: Outcome[] = [];
  const moments: Moment[] = [];
  const explained = (
    { id, month }: { id: string; month: Month },
    rulebook: Rulebook,
    outcome: Outcome,
  ): NonNullable<Place["why"]> => ({
    text: explainVerdict(outcome),
    clauses: pick(rulebook.clauses, outcome.verdict.clause),
    cause: {
      title: `${monthName(month)} review`,
      href: `/reviews/${id}/ranking?${new URLSearchParams({ company })}`,
    },
  });

  const lastWord = new Map<string, Moment | (NonNullable<Place["why"]> & { date: CalendarDate })>();
  for (const { indexId, hash } of await releasedOpenings(workspace.db)) {
    const { result } = startOf(await workspace.blobs.json<Opening>(hash));
    const outcome = outcomeIn(result, company);
    if (!outcome) continue;
    outcomes.push(outcome);
    const date = result.dates.effective;
    const text = `It was ${outcome.isMember ? "a member" : "on the reserve list"} when the index was brought in`;
    const said = {
      date,
      text,
      clauses: {},
      cause: { title: openingTitle(date), href: openingPath(indexId) },
    };
    lastWord.set(indexId, said);
    const index = statuses.find(({ rulebook }) => rulebook.id === indexId)?.rulebook.name ?? indexId;
    if (outcome.isMember) moments.push({ ...said, index, kind: "held" });
  }
  for (const { id, indexId, totals, outcome } of await releasedOutcomes(workspace, company)) {
    const rulebook = await workspace.blobs.json<Rulebook>(totals.rulebook);
    outcomes.push(outcome);
    const { isMember, wasMember, segment, previousSegment } = outcome;
    const said = {
      date: totals.dates.effective,
      ...explained({ id, month: totals.month }, rulebook, outcome),
    };
    lastWord.set(indexId, said);
    const kind =
      isMember === wasMember
        ? isMember && segment !== previousSegment && "changed"
        : isMember
          ? "joined"
          : "left";
    if (kind) moments.push({ ...said, index: rulebook.name, kind });
  }

  const lineIds = [...new Set(outcomes.flatMap(({ lines }) => lines))];
  const logged = await workspace.db.ledgerEntry.findMany({
    where: { company, action: "event-change" },
    select: { reviewId: true },
  });
  const treated = logged.flatMap(({ reviewId }) => eventOfTreatment(reviewId ?? "") ?? []);
  const OR = [{ company }, { otherId: { in: [company, ...lineIds] } }, { id: { in: treated } }];
  let named: string | undefined;
  const events = (await listEvents(workspace.db, { where: { withdrawnAt: null, OR } })).reverse();
  const hashes = events.flatMap(({ treatments }) =>
    treatments.flatMap(({ releasedHash }) => releasedHash ?? []),
  );
  const released = await jsonOfEach<SeriesTreatment>(workspace.blobs, hashes);
  for (const { id, title, facts, treatments, company: own } of events) {
    const cause = { title: `Event ${id}`, href: `/events/${id}` };
    moments.push({ date: facts.date, index: null, kind: "event", text: title, clauses: {}, cause });
    if (own === company || facts.otherId === company) named ??= facts.name;
    for (const { releasedHash } of treatments)
      for (const { index, name, changes } of released.get(releasedHash ?? "")?.indices ?? [])
        for (const change of changes.filter(
          (candidate) => candidate.company === company && !candidate.afterReview,
        )) {
          const clauses = pick(
            statuses.find(({ rulebook }) => rulebook.id === index)?.rulebook.clauses ?? {},
            change.clause,
          );
          const kind =
            change.move.kind === "add" ? "joined" : change.move.kind === "delete" ? "left" : "changed";
          const moment: Moment = {
            date: change.effective,
            index: name,
            kind,
            text: `${explainChange(change)}, rule ${change.clause}`,
            clauses,
            cause,
          };
          moments.push(moment);
          named ??= change.name;
          if (kind !== "changed" && moment.date >= (lastWord.get(index)?.date ?? ""))
            lastWord.set(index, { ...moment, text: `${title}. ${moment.text}` });
        }
  }

  const places: Place[] = [];
  for (const { rulebook, open } of statuses) {
    const outcome = open && outcomeIn(open.result, company);
    if (!outcome && !lastWord.has(rulebook.id)) continue;
    if (open && outcome) {
      outcomes.push(outcome);
      await recordRead(context, open, "Read a company's outcome");
    }
    const held =
      (await membershipOn(workspace, rulebook.id))?.lines.filter((line) => line.company === company) ?? [];
    places.push({
      index: { id: rulebook.id, name: rulebook.name },
      weight: held.length > 0 ? held.reduce((total, line) => total + Number(line.weight), 0) : null,
      why: lastWord.get(rulebook.id) ?? null,
      proposed:
        open && outcome
          ? {
              ...explained(open, open.rulebook, outcome),
              isMember: outcome.isMember,
              wasMember: outcome.wasMember,
              from: { id: open.id, revision: open.revisionHash },
            }
          : null,
    });
  }
  const latest = outcomes.at(-1);
  const name = latest?.name ?? named;
  if (name === undefined) return null;
  return {
    name,
    country: latest?.country ?? null,
    lines: latest?.lines ?? [],
    places,
    moments: moments.reverse().sort((a, b) => b.date.localeCompare(a.date)),
  };
}

function pick(clauses: Record<string, Clause>, clause: string): Record<string, Clause> {
  return clauses[clause] ? { [clause]: clauses[clause] } : {};
}
