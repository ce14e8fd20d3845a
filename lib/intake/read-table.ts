import type { CalendarDate } from "../market/calendar-date";
import { columnName } from "../market/column-name";
import { OWN_FIELD, type Declared } from "../market/own-columns";
import { chooseMember, dateOfMember } from "./choose-members";
import { completeRows } from "./complete-rows";
import { tooManyRows } from "./formats/grid";
import { membersOf, type Member } from "./formats/open-file";
import { joinParts } from "./join-parts";
import { MAX_WIDE_FIGURES } from "./limits";
import type { Mapping, SourceFile } from "./mapping";
import { has, type Draft, type Part, type Understood } from "./part";
import { Problems, type Problem } from "./problem";
import { readPart } from "./read-part";
import { investabilityFromFloat, markCurrency, settleRatios } from "./shapes/amounts";
import { separateCountries, shapeIds } from "./shapes/ids";
import { inferPlace } from "./shapes/place";
import { shapeRates } from "./shapes/rates";
import { applyRowUnits } from "./shapes/row-units";
import { checkPriceCurrency, sharesFromCap } from "./shapes/securities";
import { inheritClassification, joinShareClasses } from "./shapes/share-classes";
import { TABLE_SPECS, type RowOf, type TableKind } from "./table-kinds";

export type { SourceFile };

/** What was understood of an input. Plain JSON, stored with the review that uses it. */
export interface Table<Row> {
  file: string;
  columns: string[];
  /** Headers that name none of our columns. */
  ignored: string[];
  rows: Row[];
  /** Where in the file each row was. */
  rowNumbers: number[];
  /** Set if they came from more than one file: which each was in. */
  rowFiles?: string[];
  /** The day that the file's title or name gives. */
  asOf?: CalendarDate;
}

export interface Reading<Row> {
  /** Holds only the sound rows, so it must not be used if any problem is an error. */
  table: Table<Row>;
  problems: Problem[];
  /** Every row as far as it could be read, for showing. */
  drafts: Partial<Row>[];
  /** Where in the file each of those was. */
  draftRows?: number[];
  /** One for each file that was given, or null where no table was found in it. */
  understood: (Understood | null)[];
}

/** Reads files as one table, and reports every problem in them. From a zip of daily files it takes that of `on`. */
export function readTable<Kind extends TableKind>(
  kind: Kind,
  given: SourceFile | readonly SourceFile[],
  mapping: Mapping = {},
  on?: CalendarDate,
): Reading<RowOf[Kind]> {
  const files = [given].flat();
  const problems = new Problems();
  const read = files.map((file) =>
    problems.attempt(file.name, () => readFile(kind, file, file.mapping ?? mapping, on, problems)),
  );
  const [first, ...others] = read.filter((part) => part !== null);
  const understood = read.map((part) => part?.understood ?? null);
  const table: Table<RowOf[Kind]> = {
    file: files[0]?.name ?? "",
    columns: [],
    ignored: [],
    rows: [],
    rowNumbers: [],
  };
  if (!first || read.includes(null)) return { table, problems: problems.list(), drafts: [], understood };

  const whole = others.length > 0 ? joinParts([first, ...others], problems) : first;
  if (kind === "securities" || kind === "listings" || kind === "market") {
    checkPriceCurrency(whole, problems);
    sharesFromCap(whole, problems);
    separateCountries(whole, problems);
    joinShareClasses(whole, problems);
    inheritClassification(whole);
  }
  const spec = TABLE_SPECS[kind];
  const sound = completeRows(spec, whole, problems);
  const own = Object.keys((files[0]?.mapping ?? mapping).declared?.columns ?? {});
  if (own.length > 0) for (const draft of whole.drafts) draft.fields = withOwnValues(draft.fields);
  const { columns, headers, asOf, file } = whole.understood;
  const used = Object.values(columns).map(({ header }) => header);
  return {
    table: {
      file,
      columns: [...Object.keys(spec.columns).map(columnName), ...own].filter((name) => columns[name]),
      ignored: headers.filter((header) => !used.includes(header)),
      rows: sound.map(({ fields }) => fields as unknown as RowOf[Kind]),
      rowNumbers: sound.map(({ row }) => row),
      ...(sound.some((draft) => draft.file !== file) && { rowFiles: sound.map((draft) => draft.file) }),
      ...(asOf && { asOf }),
    },
    problems: problems.list(),
    drafts: whole.drafts.map(({ fields }) => fields as Partial<RowOf[Kind]>),
    draftRows: whole.drafts.map(({ row }) => row),
    understood,
  };
}

/** Gathers the cells of declared columns under `own`. */
export function withOwnValues(fields: Draft["fields"]): Draft["fields"] {
  const entries = Object.entries(fields);
  const own = entries.flatMap(([field, value]) =>
    field.startsWith(OWN_FIELD) ? [[columnName(field), String(value)]] : [],
  );
  if (own.length === 0) return fields;
  return {
    ...Object.fromEntries(entries.filter(([field]) => !field.startsWith(OWN_FIELD))),
    own: Object.fromEntries(own),
  };
}

/** Files that are to be read with a rulebook's own columns. */
export function declaring(
  files: readonly SourceFile[],
  declared: Declared | undefined,
): readonly SourceFile[] {
  return declared ? files.map((file) => ({ ...file, mapping: { ...file.mapping, declared } })) : files;
}

function readFile(
  kind: TableKind,
  file: SourceFile,
  mapping: Mapping,
  on: CalendarDate | undefined,
  problems: Problems,
): Part | null {
  const members = membersOf(file);
  if (kind !== "volumes" && kind !== "fx" && !areByLine(kind, members, mapping)) {
    const { member, option } = chooseMember(members, mapping.answers?.file, on);
    const part = readMember(kind, member, mapping, problems, on);
    if (option) part?.understood.options.unshift(option);
    return part;
  }
  const parts: Part[] = [];
  let rows = 0;
  for (const member of members) {
    const part = readMember(kind, member, mapping, problems, on);
    if (!part) return null;
    rows += part.drafts.length;
    if (members.length > 1 && rows > MAX_WIDE_FIGURES) throw tooManyRows(MAX_WIDE_FIGURES);
    parts.push(part);
  }
  return joinParts(parts as [Part, ...Part[]], problems);
}

/** Whether a zip has a file for each line, and not one for each day. */
function areByLine(kind: TableKind, members: readonly Member[], mapping: Mapping): boolean {
  const [first, second] = members;
  if (!first || !second || (kind !== "prices" && kind !== "dividends") || mapping.answers?.file !== undefined)
    return false;
  const trial = new Problems();
  const part = trial.attempt(first.name, () => readPart(kind, first, mapping, trial));
  const isDaily = new Set(members.map(dateOfMember)).size > 1;
  return (
    part !== null && (part.namedByFile === true || (!isDaily && (has(part, "date") || has(part, "ex_date"))))
  );
}

/** One file by itself or from a zip, with what can be settled before it is joined to any other. */
export function readMember(
  kind: TableKind,
  member: Member,
  mapping: Mapping,
  problems: Problems,
  on?: CalendarDate,
): Part | null {
  return problems.attempt(member.name, () => {
    const part = readPart(kind, member, mapping, problems);
    if (part.spoilt) return part;
    if (kind === "fx") shapeRates(part, problems, on);
    else applyRowUnits(part, problems);
    if (["prices", "dividends", "events", "actions"].includes(kind)) markCurrency(part, problems);
    if (has(part, "ratio")) settleRatios(part, problems);
    if (kind === "holdings") investabilityFromFloat(part, problems);
    if (kind === "securities" || kind === "listings" || kind === "market") inferPlace(part, problems);
    if ("id" in TABLE_SPECS[kind].columns) shapeIds(part, problems);

    // A lone file's name may give the day of its download, so it dates the rows only where they must have a date.
    const date =
      (kind === "volumes" || (member.path && (kind === "prices" || kind === "fx"))) &&
      !has(part, "date") &&
      (dateOfMember(member) ?? part.understood.asOf);
    if (date) {
      for (const { fields } of part.drafts) fields.date = date;
      part.understood.columns.date = {
        note: `from the file's ${dateOfMember(member) ? "name" : "title"}`,
        example: date,
      };
    }
    return part;
  });
}
