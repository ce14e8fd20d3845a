import { EXCHANGES } from "../../market/exchanges";
import { groupBy } from "../../market/group-by";
import { has, type Draft, type Part } from "../part";
import { fileWarning, type Problems } from "../problem";
import { isIsin, isSedol } from "../values/check-digits";

const textOf = ({ fields }: Draft, field: string): string | undefined => fields[field] as string | undefined;
const home = (draft: Draft): string | undefined => textOf(draft, "listedIn") ?? textOf(draft, "country");

/** Settles what identifies each row of one file, before it is joined to any other. */
export function shapeIds(part: Part, problems: Problems): void {
  checkCodes(part, problems);
  if (has(part, "id")) restoreZeros(part, problems);
  const { drafts, understood } = part;
  const identifies = (draft: Draft, code: string): string | undefined =>
    textOf(draft, code) ?? textOf(draft, "id") ?? textOf(draft, "name");
  const isKey = (keyOf: (draft: Draft) => string | undefined): boolean =>
    new Set(drafts.flatMap((draft) => keyOf(draft) ?? [])).size === drafts.length;
  const inPlace = (draft: Draft): string | undefined =>
    textOf(draft, "id") && ["id", "listedIn", "country", "date"].map((field) => textOf(draft, field)).join();
  const chosen = understood.columns.id && !understood.columns.id.guessed;
  if (chosen || !(has(part, "isin") || has(part, "sedol")) || (has(part, "id") && isKey(inPlace))) return;

  const code = ["isin", "sedol"].find(
    (column) =>
      has(part, column) &&
      drafts.filter((draft) => textOf(draft, column)).length >= 0.9 * drafts.length &&
      (isKey((draft) => identifies(draft, column)) || !has(part, "id")),
  );
  if (!code) return;
  const { id, [code]: column } = understood.columns;
  if (id)
    problems.add(
      fileWarning(
        understood.file,
        `${JSON.stringify(id.header)} has blanks or repeats, so ${JSON.stringify(column?.header)} is used as the id; a line without one keeps its ticker, or else its name`,
        { column: "id" },
      ),
    );
  understood.columns.id = { ...column };
  for (const draft of drafts) draft.fields.id = identifies(draft, code);
}

function checkCodes({ drafts }: Part, problems: Problems): void {
  for (const draft of drafts) {
    const [isin, given] = [textOf(draft, "isin"), textOf(draft, "sedol")];
    const sedol =
      given && /^\d+$/.test(given) && isSedol(given.padStart(7, "0")) ? given.padStart(7, "0") : given;
    if (sedol) draft.fields.sedol = sedol;
    const fail = (column: string, value: string): void =>
      problems.add(
        fileWarning(
          draft.file,
          `is not a valid ${column.toUpperCase()}: its length or its check digit is wrong`,
          { row: draft.row, column, value },
        ),
      );
    if (isin && !isIsin(isin.toUpperCase())) fail("isin", isin);
    if (sedol && !isSedol(sedol.toUpperCase())) fail("sedol", sedol);
  }
}

const CODE_LENGTHS: Readonly<Record<string, number>> = Object.fromEntries(
  EXCHANGES.flatMap(({ country, digits }) => (digits ? [[country, digits]] : [])),
);

/** Numeric codes of uneven length, none of which starts with a zero, have usually been through a spreadsheet. */
function restoreZeros({ drafts, answers }: Part, problems: Problems): void {
  const numeric = drafts.filter((draft) => /^\d{1,6}$/.test(textOf(draft, "id") ?? ""));
  if (answers.zeros === "keep" || drafts.some((draft) => textOf(draft, "id")?.match(/^0\d*$/))) return;
  const length = (draft: Draft): number => textOf(draft, "id")?.length ?? 0;
  const longest = numeric.reduce((most, draft) => Math.max(most, length(draft)), 0);
  const wanted = (draft: Draft): number => (home(draft) ? (CODE_LENGTHS[home(draft) ?? ""] ?? 0) : longest);
  const short = longest < 4 ? [] : numeric.filter((draft) => length(draft) < wanted(draft));
  const [first] = short;
  if (!first) return;
  const restored = (draft: Draft, field = "id"): string =>
    (textOf(draft, field) ?? "").padStart(wanted(draft), "0");
  if (answers.zeros !== "restore") {
    const choices = [
      ["restore", `Put the zeros back, as in ${restored(first)}`],
      ["keep", "Keep the ids as they are"],
    ] as const;
    return problems.add(
      fileWarning(
        first.file,
        `${short.length} of the ids seem to have lost their leading zeros in a spreadsheet`,
        { row: first.row, column: "id", value: textOf(first, "id"), question: { key: "zeros", choices } },
      ),
    );
  }
  for (const draft of numeric)
    for (const field of ["id", "company"])
      if (/^\d+$/.test(textOf(draft, field) ?? "")) draft.fields[field] = restored(draft, field);
}

/** The same ticker in two countries is two lines. Each gets its country after a point. */
export function separateCountries({ drafts }: Part, problems: Problems): void {
  for (const [id, same] of groupBy(drafts, (draft) => textOf(draft, "id"))) {
    if (id === undefined || same.length < 2 || !same.every(home) || new Set(same.map(home)).size < 2)
      continue;
    for (const draft of same) {
      const distinct = `${id}.${home(draft)}`;
      draft.fields.id = distinct;
      if (draft.fields.company === id) draft.fields.company = distinct;
      problems.add(
        fileWarning(draft.file, `is a ticker in more than one country, so this line's id is ${distinct}`, {
          row: draft.row,
          column: "id",
          value: id,
        }),
      );
    }
  }
}

/** As a spreadsheet would leave it. */
export function withoutLeadingZeros(id: string): string {
  return id.replace(/^0+/, "");
}
