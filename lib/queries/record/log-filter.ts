import { z } from "zod";
import { seriesOf } from "../../governance/committees/committee";
import { calendarDate, storableText } from "../../governance/fields";
import { actionsUnder, type LogAction } from "../../ledger/actions";
import { DEPARTURES } from "../../ledger/judgement";
import { isPolicy } from "../../ledger/policies";
import { addDays } from "../../market/calendar-date";
import type { Rulebook } from "../../rulebook/rulebook";
import { containing } from "../containing";
import type { Facets } from "./log-facets";

const blankOr = (schema: z.ZodType<string>, message?: string): z.ZodType<string> =>
  z.union([z.literal(""), schema], message).default("");
const text = blankOr(storableText(200));

const TERMS = {
  /** Days in UTC, as the log shows its times. */
  from: blankOr(calendarDate, "write the date as 2026-03-20"),
  to: blankOr(calendarDate, "write the date as 2026-03-20"),
  index: text,
  /** The id of a policy. */
  kind: blankOr(z.string().refine(isPolicy, "there is no such kind of decision")),
  departures: blankOr(z.literal("only"), "write “only”, or leave it out"),
  clause: text,
  /** A company. `company` itself names the one whose sheet is open. */
  about: text,
  person: text,
};

/** For a download, which must never hold more than was asked for. */
export const LogTerms = z.object(TERMS);
export type LogTerms = z.output<typeof LogTerms>;

/** As it stands in the page's address. Anything unreadable there counts as no filter. */
export const LogFilter = z.object({
  ...(Object.fromEntries(
    Object.entries(TERMS).map(([name, schema]) => [name, schema.catch("")]),
  ) as unknown as typeof TERMS),
  page: z.coerce.number().int().min(1).max(1e6).catch(1),
});
export type LogFilter = z.output<typeof LogFilter>;

const NAMED_AT_MOST = 500;

/** What an entry must meet, all of it. This heeds no embargo. */
export function conditionsOf(
  { from, to, index, kind, departures, clause, about, person }: LogTerms,
  known: { facets: Facets; rulebooks: readonly Rulebook[] },
  reviewId?: string,
): object[] {
  return [
    reviewId && { reviewId },
    from && { at: { gte: from } },
    to && { at: { lt: addDays(to, 1) } },
    index && aboutIndex(index, known.rulebooks),
    isPolicy(kind) && { action: { in: actionsUnder(kind) } },
    departures && DEPARTURES,
    clause && { clause },
    about && aboutCompany(about, known.facets),
    person && { actorId: person },
  ].flatMap((condition) => condition || []);
}

/**
 * An index that is reviewed with another shares its entries. An event is decided, voted on and released for a whole
 * series, in entries that name just one of its indices.
 */
function aboutIndex(indexId: string, rulebooks: readonly Rulebook[]): object {
  const own = rulebooks.find(({ id }) => id === indexId);
  const siblings = rulebooks.filter((other) => own && seriesOf(other) === seriesOf(own));
  return {
    OR: [
      { indexId: { in: [indexId, own?.reviewedWith ?? indexId] } },
      {
        indexId: { in: siblings.map(({ id }) => id) },
        reviewId: { startsWith: "event:" },
        action: { not: "event-change" satisfies LogAction },
      },
    ],
  };
}

/** A company is found by its id, or by part of its name. */
function aboutCompany(written: string, facets: Facets): object {
  const part = written.toLowerCase();
  const named = [...facets.names]
    .filter(([, names]) => [...names].some((name) => name.includes(part)))
    .map(([company]) => company);
  return {
    OR: [
      { company: written },
      named.length <= NAMED_AT_MOST ? { company: { in: named } } : { companyName: containing(part) },
    ],
  };
}
