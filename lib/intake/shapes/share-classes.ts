import { groupBy } from "../../market/group-by";
import type { Line } from "../../market/line";
import { has, type Draft, type Part } from "../part";
import { fileWarning, type Problems } from "../problem";

const lineOf = ({ fields }: Draft): Partial<Line> => fields as Partial<Line>;
const CLASS =
  /[\s,-]+\(?((class|cl|series|ser\.?)\s+[A-Z]|[ABC](\s+sh(are)?s)?|pref(erred|erence)?|prf|pfd|vz|ord|rsp)\.?\)?(\s+((common|capital|ordinary)\s+)?(stock|shares))?$/i;
const PREFERRED = /\b(pref(erred|erence)?|prf|pfd|vz)\.?\)?$/i;

/** No real name is longer, and the patterns are slow on one that is. */
const nameOf = ({ name = "" }: Partial<Line>): string => name.slice(0, 200);

const isKorean = ({ listedIn, country, id = "" }: Partial<Line>): boolean =>
  (listedIn ?? country) === "KR" && /^\d[\dA-Z]{5}$/.test(id);

/** Lines that look like classes of one company are joined only if a person says so. */
export function joinShareClasses(part: Part, problems: Problems): void {
  const { drafts, answers, understood } = part;
  if (has(part, "company"))
    return warnOfSharedCap(
      part,
      [...groupBy(drafts, (draft) => lineOf(draft).company ?? draft).values()],
      problems,
    );
  const stem = (line: Partial<Line>): string =>
    isKorean(line)
      ? (line.id ?? "").slice(0, 5)
      : `${line.country} ${nameOf(line).replace(CLASS, "").toLowerCase()}`;
  const isMarked = (line: Partial<Line>): boolean =>
    isKorean(line) ? !line.id?.endsWith("0") : CLASS.test(nameOf(line));
  const isOwn = ([first, ...others]: readonly Partial<Line>[]): boolean =>
    first !== undefined &&
    (isKorean(first)
      ? !isMarked(first)
      : others.every(({ id }) => id?.slice(0, 2) === first.id?.slice(0, 2)));
  const companies = [
    ...groupBy(
      drafts.filter(({ fields }) => fields.id),
      (draft) => stem(lineOf(draft)),
    ).values(),
  ]
    .filter((lines) => lines.some(({ fields }) => fields.id !== lines[0]?.fields.id))
    .map((lines) =>
      lines.toSorted(
        (a, b) =>
          Number(isMarked(lineOf(a))) - Number(isMarked(lineOf(b))) ||
          (String(a.fields.id) < String(b.fields.id) ? -1 : 1),
      ),
    )
    .filter((lines) => lines.map(lineOf).some(isMarked) && isOwn(lines.map(lineOf)));
  const [main, other] = companies[0] ?? [];
  warnOfSharedCap(part, companies, problems);
  if (!main || !other || answers.classes === "apart") return;

  if (answers.classes !== "join") {
    const count = companies.reduce((total, lines) => total + lines.length - 1, 0);
    const choices = [
      ["join", "Join them into companies"],
      ["apart", "Keep each line as a company of its own"],
    ] as const;
    const message = `${count} ${count === 1 ? "line looks like a share class" : "lines look like share classes"} of another, as ${lineOf(other).name} does of ${lineOf(main).name}`;
    return problems.add(
      fileWarning(other.file, message, {
        row: other.row,
        column: "company",
        value: lineOf(other).id,
        question: { key: "classes", choices },
      }),
    );
  }
  understood.columns.company = { note: `${companies.length} with more than one line` };
  for (const lines of companies) {
    for (const line of lines.map(lineOf)) {
      line.company = lineOf(lines[0] as Draft).id;
      if (isKorean(line) ? isMarked(line) : PREFERRED.test(line.name ?? ""))
        line.securityType ??= "preferred";
    }
  }
}

/** Some lists give each class the whole company's market cap, which would then be counted once for each. */
function warnOfSharedCap({ understood }: Part, companies: readonly Draft[][], problems: Problems): void {
  if (!understood.columns.shares?.fromCap) return;
  const isNear = (a: number, b: number): boolean => Math.abs(a / b - 1) < 0.01;
  for (const [first, ...others] of companies) {
    const { id, price, shares } = lineOf(first as Draft);
    const twin = others.find((draft) => {
      const other = lineOf(draft);
      return (
        other.id !== id &&
        (isNear(Number(shares), Number(other.shares)) ||
          isNear(Number(shares) * Number(price), Number(other.shares) * Number(other.price)))
      );
    });
    if (twin)
      problems.add(
        fileWarning(
          twin.file,
          `seems to carry the whole company's market cap, as ${id} does, so the company would count twice; give each class its own shares`,
          { row: twin.row, column: "shares", value: lineOf(twin).id },
        ),
      );
  }
}

/** A line without a classification takes its company's, provided that its other lines agree. */
export function inheritClassification({ drafts }: Part): void {
  const lines = drafts.filter(({ bad }) => !bad).map(lineOf);
  for (const company of groupBy(lines, (line) => line.company ?? line.id).values()) {
    if (company.length < 2) continue;
    share(company, "icb");
    // An activity belongs with its subsector.
    for (const alike of groupBy(company, ({ icb }) => icb).values()) share(alike, "trbc");
  }
}

function share(lines: readonly Partial<Line>[], field: "icb" | "trbc"): void {
  const [code, other] = new Set(lines.flatMap((line) => line[field] ?? []));
  if (code && !other) for (const line of lines) line[field] ??= code;
}
