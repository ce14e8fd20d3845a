import { setImmediate } from "node:timers/promises";
import type { SheetColumn } from "../../exports/sheet";
import { csvText } from "../../exports/write-csv";
import type { Context } from "../../governance/command";
import { eventOfTreatment } from "../../governance/events/stored-event";
import { identifier, parseInput } from "../../governance/fields";
import { everyRulebook } from "../../governance/rulebooks/current-rulebook";
import { policyOf } from "../../ledger/actions";
import type { Entry } from "../../ledger/entry";
import { judgementOf } from "../../ledger/judgement";
import { readDetails, type Logged } from "../../ledger/read-details";
import { lastSeq } from "../../ledger/read-entries";
import { STRETCH } from "../../ledger/stretch";
import { logAccess } from "./log-access";
import { facetsOf } from "./log-facets";
import { conditionsOf, LogTerms } from "./log-filter";
import { subjectTitles } from "./subject-titles";

const Wanted = LogTerms.extend({ review: identifier.optional() });

type Row = Entry & { logged: Logged; subject: string | null; embargoed: boolean };

const REVIEW_VOTES: Readonly<Record<string, string>> = {
  approve: "approve",
  abstain: "abstain",
  "send-back": "reject",
};

/** Programs read these columns: only add to them. */
const COLUMNS: Readonly<Record<string, (row: Row) => string | number | null | undefined>> = {
  entry: ({ seq }) => seq,
  date: ({ at }) => at.slice(0, 10),
  time_utc: ({ at }) => at.slice(11, 23),
  person: ({ actorName }) => actorName,
  action: ({ action }) => action,
  summary: ({ summary }) => summary,
  index: ({ indexId }) => indexId,
  subject: ({ subject }) => subject,
  revision: ({ logged }) => ("revision" in logged.details ? logged.details.revision : null),
  event: ({ logged: { details }, reviewId }) =>
    "event" in details ? details.event : eventOfTreatment(reviewId ?? ""),
  company: ({ company }) => company,
  company_name: ({ companyName }) => companyName,
  clause: ({ clause }) => clause,
  policy: ({ action }) => policyOf(action),
  judgement: judgementOf,
  vote: ({ logged: { action, details } }) =>
    action === "vote-on-motion" || action === "vote-on-rule-change"
      ? details.choice
      : REVIEW_VOTES[action ?? ""],
  before: ({ before }) => before,
  after: ({ after }) => after,
  reason: ({ reason }) => reason,
  under_embargo: ({ embargoed }) => (embargoed ? "yes" : "no"),
  person_id: ({ actorId }) => actorId,
  subject_id: ({ reviewId }) => reviewId,
  details: ({ details }) => details,
  previous_hash: ({ previousHash }) => previousHash,
  hash: ({ hash }) => hash,
};

const columns = Object.keys(COLUMNS).map((name): SheetColumn => ({ name, type: "text", width: 0 }));

/**
 * Every entry that matches and that the person may see, oldest first, up to the last that was logged when they asked.
 * It is read a stretch at a time, and only as fast as it is taken.
 */
export async function logDownload(
  context: Context,
  query: unknown,
): Promise<{ name: string; parts: AsyncGenerator<string, void> }> {
  const { workspace } = context;
  const { db } = workspace;
  const { review, ...terms } = parseInput(Wanted, query);
  const head = await lastSeq(db);
  const access = await logAccess(context);
  const rulebooks = await everyRulebook(workspace);
  const AND = conditionsOf(terms, { facets: await facetsOf(workspace, head), rulebooks }, review);
  const titleOf = await subjectTitles(workspace, rulebooks);

  const latest = await db.ledgerEntry.groupBy({
    by: ["reviewId"],
    where: { AND, seq: { lte: head }, reviewId: { not: null } },
    _max: { seq: true },
  });
  const stem = `${workspace.demo ? "made-up-" : ""}decision-log.csv`;
  const isDraft = await access.record(
    latest.map(({ reviewId, _max }) => ({ reviewId, seq: _max.seq ?? 0 })),
    `Downloaded its log entries in DRAFT-${stem}`,
  );

  async function* parts(): AsyncGenerator<string, void> {
    const header = csvText({ columns, rows: [] });
    yield header;
    for (let after = 0, full = true; full;) {
      const entries = await db.ledgerEntry.findMany({
        where: { AND, seq: { gt: after, lte: head } },
        orderBy: { seq: "asc" },
        take: STRETCH,
      });
      [after, full] = [entries.at(-1)?.seq ?? head, entries.length === STRETCH];
      const rows = entries.filter(access.maySee).map((entry) => {
        const [subject, embargoed] = [titleOf(entry.reviewId), access.isEmbargoed(entry)];
        const row = { ...entry, logged: readDetails(entry), subject, embargoed };
        return Object.values(COLUMNS).map((value) => value(row)?.toString() ?? null);
      });
      if (rows.length > 0) yield csvText({ columns, rows }).slice(header.length);
      // The embedded database answers without a turn of the event loop.
      await setImmediate();
    }
  }
  return { name: `${isDraft ? "DRAFT-" : ""}${stem}`, parts: parts() };
}
