import type { ReviewResult } from "../engine/review-result";
import type { Context } from "../governance/command";
import { seriesOf } from "../governance/committees/committee";
import { listEvents } from "../governance/events/stored-event";
import { storableText } from "../governance/fields";
import { rememberedBy } from "../governance/remember";
import { everyRulebook } from "../governance/rulebooks/current-rulebook";
import { startOf } from "../governance/timeline/load-record";
import { countryName } from "../market/country";
import { day, monthName } from "../wording/format";
import { containing } from "./containing";
import { everyIndexStatus, type IndexStatus } from "./indices/index-status";
import { fold } from "./fold";
import { visibleRows } from "./reviews/review-list";

export interface Found {
  group: "Indices" | "Reviews" | "Companies" | "Events" | "Clauses";
  title: string;
  detail: string;
  href: string;
}

export interface FoundLine {
  id: string;
  name: string;
  company: string;
  country: string | null;
}

const EACH = 6;

function matcher(query: string): (text: string) => boolean {
  const words = fold(query).split(/\s+/).filter(Boolean);
  return (text) => words.length > 0 && words.every((word) => text.includes(word));
}

const searchable = rememberedBy(
  (result: ReviewResult) => result,
  ({ companies }) =>
    companies.flatMap(({ company, country, fullCap, lines }) =>
      lines.map(({ id, name }) => ({
        line: { id, name, company, country },
        size: Number(fullCap),
        text: fold(`${id} ${name}`),
      })),
    ),
);

/** An exact id first, and then the largest. */
function linesAmong(statuses: readonly IndexStatus[], query: string): FoundLine[] {
  const matches = matcher(query);
  const results = new Set(
    statuses.flatMap(({ open, released, opening }) =>
      [open?.result ?? [], released?.result ?? [], opening ? startOf(opening).result : []].flat(),
    ),
  );
  const found = new Map(
    [...results].flatMap((result) =>
      searchable(result)
        .filter(({ text }) => matches(text))
        .map((hit) => [hit.line.id, hit]),
    ),
  );
  const exact = (id: string): number => Number(fold(id) === fold(query));
  return [...found.values()]
    .sort((a, b) => exact(b.line.id) - exact(a.line.id) || b.size - a.size)
    .map(({ line }) => line);
}

const cleaned = (query: string | undefined): string => storableText(200).catch("").parse(query);

/** Only in the reviews that this person may see. */
export async function searchLines(context: Context, query: string | undefined): Promise<FoundLine[]> {
  return linesAmong(await everyIndexStatus(context), cleaned(query)).slice(0, 2 * EACH);
}

export async function search(context: Context, written: string | undefined): Promise<Found[]> {
  const query = cleaned(written);
  if (query === "") return [];
  const matches = matcher(query);
  const statuses = await everyIndexStatus(context);
  const rulebooks = statuses.map(({ rulebook }) => rulebook);
  const bySeries = rulebooks.filter(
    (rulebook) => rulebooks.find((other) => seriesOf(other) === seriesOf(rulebook)) === rulebook,
  );
  const companies = new Map(
    linesAmong(statuses, query)
      .slice(0, 100)
      .reverse()
      .map((line, place) => [line.company, { line, place }]),
  );
  const names = new Map((await everyRulebook(context.workspace)).map(({ id, name }) => [id, name]));
  const title = containing(query);

  const groups: Found[][] = [
    rulebooks.map(({ id, name, series }) => ({
      group: "Indices",
      title: name,
      detail: series ?? "",
      href: `/indices/${id}`,
    })),
    (await visibleRows(context)).map(({ id, indexId, month }) => ({
      group: "Reviews",
      title: `${names.get(indexId) ?? indexId}, ${monthName(month)}`,
      detail: "Review",
      href: `/reviews/${id}`,
    })),
    [...companies.values()]
      .sort((a, b) => b.place - a.place)
      .map(({ line: { id, name, company, country } }) => ({
        group: "Companies",
        title: name,
        detail: [id, country && countryName(country)].filter(Boolean).join(" · "),
        href: `/companies?${new URLSearchParams({ id: company })}`,
      })),
    (await listEvents(context.workspace.db, { where: { title }, take: EACH })).map((event) => ({
      group: "Events",
      title: event.title,
      detail: day(event.facts.date),
      href: `/events/${event.id}`,
    })),
    bySeries.flatMap(({ id, name, series, clauses }) =>
      Object.entries(clauses).map(([clause, text]): Found => ({
        group: "Clauses",
        title: `${clause} ${text.title}`,
        detail: `${series ?? name}: ${text.summary}`,
        href: `/rulebooks/${id}?${new URLSearchParams({ q: `${clause} ${text.title}` })}#clauses`,
      })),
    ),
  ];
  return groups.flatMap((group) => {
    const named = group.filter((item) => item.group === "Companies" || matches(fold(item.title)));
    return [
      ...new Set([...named, ...group.filter((item) => matches(fold(`${item.title} ${item.detail}`)))]),
    ].slice(0, EACH);
  });
}
