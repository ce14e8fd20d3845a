import { columnName } from "../market/column-name";
import { SHAPE_QUESTION } from "./layout/wide-table";
import type { Draft, Part } from "./part";
import { fileProblem, type Problems } from "./problem";
import type { Column, TableSpec } from "./table-spec";

/** Requires what must be there, fills in defaults and finds duplicates. Returns the rows that are sound. */
export function completeRows<Row>(
  spec: TableSpec<Row>,
  { drafts, understood, spoilt, mayBeWide }: Part,
  problems: Problems,
): Draft[] {
  const { file, headerRow, headers, columns } = understood;
  const required = Object.entries(spec.columns as Record<string, Column<unknown>>)
    .filter(([, column]) => column.required)
    .map(([field, column]) => ({ ...column, field, name: columnName(field) }));
  const missing = required.filter(({ name }) => !columns[name]);
  for (const { name } of spoilt ? [] : missing)
    problems.add(
      fileProblem(file, `this column is missing; the headers are ${quote(headers)}`, {
        kind: "missing-column",
        row: headerRow,
        column: name,
        ...(mayBeWide && name === missing[0]?.name && { question: SHAPE_QUESTION }),
      }),
    );
  const present = required.filter((column) => !missing.includes(column));
  const [first = ""] = spec.key;
  const hasKey = !spoilt && !missing.some(({ field }) => (spec.key as string[]).includes(field));
  const firstWith = new Map<string, Draft>();

  return drafts.filter((draft) => {
    const { fields, bad = [], row } = draft;
    let sound = bad.length === 0 && missing.length === 0 && !spoilt;
    for (const { field, name: column, required: level } of present) {
      if (fields[field] !== undefined || bad.includes(field) || draft.unknown?.includes(field)) continue;
      problems.add(
        fileProblem(draft.file, "is blank", {
          kind: "blank",
          row,
          column,
          severity: level === "value" ? "error" : "warning",
        }),
      );
      sound &&= level !== "value";
    }
    // Without a column of its key, every row would seem to repeat the first.
    if (fields[first] !== undefined && hasKey && !spec.key.some((field) => bad.includes(field))) {
      const key = spec.key.map((field) => fields[field] ?? "").join("\n");
      const earlier = firstWith.get(key);
      if (earlier) {
        const same = spec.key
          .filter((field) => field in fields)
          .map(columnName)
          .join(" and ");
        problems.add(
          fileProblem(
            draft.file,
            `is a duplicate: row ${earlier.row}${earlier.file === draft.file ? "" : ` of ${earlier.file}`} has the same ${same}`,
            { row, column: columnName(first), value: String(fields[first]) },
          ),
        );
        return false;
      }
      firstWith.set(key, draft);
    }
    if (!sound) return false;
    for (const [field, value] of Object.entries(spec.defaults?.(fields as Row) ?? {}))
      fields[field] ??= value;
    const clash = spec.check?.(fields as Row);
    if (clash) problems.add(fileProblem(draft.file, clash.cause, { row, column: columnName(clash.field) }));
    return !clash;
  });
}

function quote(headers: readonly string[]): string {
  const shown = headers.slice(0, 15).map((text) => JSON.stringify(text.slice(0, 40)));
  return [...shown, ...(headers.length > shown.length ? ["…"] : [])].join(", ");
}
