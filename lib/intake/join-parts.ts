import { has, type Draft, type Part } from "./part";
import { fileProblem, fileWarning, type Problems } from "./problem";
import { withoutLeadingZeros } from "./shapes/ids";

/** A file with the same columns as the first adds rows. One with other columns adds those, to the rows with the same id. */
export function joinParts([first, ...others]: readonly [Part, ...Part[]], problems: Problems): Part {
  const names = ({ understood }: Part): string[] =>
    Object.keys(understood.columns).filter((name) => !isAside(name, understood));
  const whole: Part = {
    ...first,
    understood: { ...first.understood, columns: { ...first.understood.columns } },
    units: { ...first.units },
  };
  const stacks = (part: Part): boolean =>
    names(part).every((name) => has(first, name)) && names(part).length === names(first).length;
  whole.drafts = [first, ...others.filter(stacks)].flatMap(({ drafts }) => drafts);
  for (const part of others) {
    whole.spoilt ||= part.spoilt;
    whole.answers = { ...part.answers, ...whole.answers };
    if (stacks(part)) whole.understood.columns = { ...part.understood.columns, ...whole.understood.columns };
    else if (!part.spoilt) addColumns(whole, part, problems);
  }
  return whole;
}

/** A column that only qualifies another, or that was worked out for some rows, does not make a file another kind of table. */
function isAside(name: string, { columns }: Part["understood"]): boolean {
  return (
    ["unit", "lot_size", "base_currency", "quote_currency"].includes(name) ||
    (name === "listed_in" && !columns[name]?.header) ||
    (name === "currency" &&
      ("date" in columns || "ex_date" in columns) &&
      "id" in columns &&
      !("name" in columns))
  );
}

function addColumns(whole: Part, part: Part, problems: Problems): void {
  const { file, columns } = part.understood;
  const byCode = ["isin", "sedol"].find(
    (code) => has(whole, code) && columns[code] && columns[code].header === columns.id?.header,
  );
  const key = byCode ?? (has(whole, "id") ? "id" : "currency");
  if (!has(part, key))
    return problems.add(
      fileProblem(file, `this column is needed to join the file to ${whole.understood.file}`, {
        column: key,
      }),
    );
  const dated = has(whole, "date") && has(part, "date");
  const keyOf = ({ fields }: Draft): string =>
    `${String(fields[key])}${dated ? ` ${String(fields.date)}` : ""}`;
  const targets = new Map<string, Draft[]>();
  for (const draft of whole.drafts) targets.set(keyOf(draft), [...(targets.get(keyOf(draft)) ?? []), draft]);
  const withoutZeros = new Map([...targets.keys()].map((id) => [withoutLeadingZeros(id), id]));
  const seen = new Map<string, number>();
  const unmatched: Draft[] = [];
  const differing = new Map<string, Draft[]>();

  for (const draft of part.drafts.filter(({ fields }) => fields[key] !== undefined)) {
    const id = keyOf(draft);
    const fail = (cause: string): void =>
      problems.add(
        fileProblem(draft.file, cause, { row: draft.row, column: key, value: String(draft.fields[key]) }),
      );
    const found = targets.get(id) ?? [];
    if (seen.has(id)) fail(`is a duplicate: row ${seen.get(id)} has the same ${key}`);
    else if (found.length > 1 && dated === has(whole, "date"))
      fail(`matches ${found.length} rows of ${whole.understood.file}`);
    else if (found.length === 0 && withoutZeros.has(withoutLeadingZeros(id)))
      fail(
        `${whole.understood.file} has this id as ${withoutZeros.get(withoutLeadingZeros(id))}; one of the files has lost its leading zeros`,
      );
    else if (found.length === 0) unmatched.push(draft);
    seen.set(id, draft.row);
    for (const target of found) {
      if (draft.bad) target.bad = [...(target.bad ?? []), ...draft.bad];
      if (target.fields.price === undefined) target.sign = draft.sign;
      if (target.fields.marketCap === undefined) target.capSign = draft.capSign;
      for (const [field, value] of Object.entries(draft.fields)) {
        target.fields[field] ??= value;
        if (field !== "name" && field !== "id" && String(target.fields[field]) !== String(value))
          differing.set(field, [...(differing.get(field)?.slice(0, 1) ?? []), draft]);
      }
    }
  }

  for (const [field, [draft]] of differing)
    problems.add(
      fileWarning(
        file,
        `${whole.understood.file} gives another ${field} for this id, and the earlier file's values are used`,
        { row: draft?.row, value: String(draft?.fields[field]) },
      ),
    );
  const [stray] = unmatched;
  const place = stray && { row: stray.row, column: key, value: String(stray.fields[key]) };
  if (place && unmatched.length === seen.size)
    problems.add(
      fileProblem(file, `none of its ids is in ${whole.understood.file}, so nothing can be joined`, place),
    );
  else if (place)
    problems.add(
      fileWarning(
        file,
        `${unmatched.length} of its ids ${unmatched.length === 1 ? "is" : "are"} not in ${whole.understood.file}, and added nothing`,
        place,
      ),
    );
  for (const [name, column] of Object.entries(columns)) {
    if (has(whole, name)) continue;
    whole.understood.columns[name] = column;
    whole.units[name] = part.units[name] ?? {};
  }
}
