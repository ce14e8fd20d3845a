import { exact, ONE, toDecimal } from "../../market/exact";
import { majorCurrency } from "../../market/currency";
import { has, type Part } from "../part";
import { fileProblem, fileWarning, type Problems } from "../problem";
import { currenciesOf } from "../values/numbers";
import { Terms } from "../values/ratios";

/** A price or an amount is in the currency of its own sign or header, whatever a column says of the line. */
export function markCurrency(part: Part, problems: Problems): void {
  const { drafts, units, understood } = part;
  const column = has(part, "price") ? "price" : "amount";
  const { currency: headed, scale = 0 } = units[column] ?? {};
  for (const { fields, sign, file, row } of drafts) {
    const [signed, other] = sign ? currenciesOf(sign) : [];
    const currency = (other ? undefined : signed) ?? headed;
    if (other && typeof fields.currency === "string" && !currenciesOf(sign ?? "").includes(fields.currency))
      problems.add(
        fileProblem(file, `is marked ${sign}, but its currency is ${fields.currency}`, {
          row,
          column,
          value: sign,
        }),
      );
    if (currency && fields[column] !== undefined) fields.currency = currency;
    else if (scale < 0 && typeof fields.currency === "string")
      fields.currency = majorCurrency(fields.currency) ?? fields.currency;
  }
  if (!has(part, "currency") && drafts.some(({ fields }) => fields.currency))
    understood.columns.currency = { note: `from the marks on the ${column}s` };
  if (scale < 0 && !has(part, "currency"))
    problems.add(
      fileWarning(
        understood.file,
        "was divided by 100, which is right only for lines that are priced in whole units of their currency",
        { column },
      ),
    );
}

/** These are announced as so many new shares for so many held. */
const ADDED = ["rights", "scrip"];

/** Brings "2-for-1" and the like to one number: for an action, shares after ÷ shares before. */
export function settleRatios({ drafts, answers }: Part, problems: Problems): void {
  for (const draft of drafts) {
    const { ratio: terms, type } = draft.fields;
    if (!(terms instanceof Terms)) continue;
    const { given, held, worded } = terms;
    const written = exact(given).div(exact(held));
    const isOpen = type === "split" && !worded && written.lt(ONE);
    if (isOpen && answers.ratios !== "after-first" && answers.ratios !== "before-first") {
      const choices = [
        ["after-first", `${given} after for ${held} before, a consolidation`],
        ["before-first", `${given} before becomes ${held}, a split`],
      ] as const;
      problems.add(
        fileProblem(
          draft.file,
          "could be a split or a consolidation, since markets write it both ways round",
          {
            row: draft.row,
            column: "ratio",
            value: `${given}:${held}`,
            question: { key: "ratios", choices },
          },
        ),
      );
      (draft.bad ??= []).push("ratio");
    }
    const isTurned =
      type === "consolidation"
        ? !worded && written.gt(ONE)
        : type === "split" && !worded && answers.ratios === "before-first";
    draft.fields.ratio = toDecimal(
      ADDED.includes(String(type)) ? ONE.add(written) : isTurned ? ONE.div(written) : written,
    );
  }
}

/** Holdings that give a free float and no investability are weighted by it, or by a foreign limit that is lower. */
export function investabilityFromFloat(part: Part, problems: Problems): void {
  const { drafts, understood } = part;
  const { free_float: float, foreign_limit: limit, ...others } = understood.columns;
  const source = has(part, "investability") ? undefined : (float ?? limit);
  const note =
    [float && limit ? "the lower of the free float and the foreign limit" : undefined, source?.note]
      .filter(Boolean)
      .join(", ") || undefined;
  understood.columns = source
    ? { ...others, investability: { ...source, note }, ...(float && limit && { foreign_limit: limit }) }
    : others;
  for (const draft of drafts) {
    const { freeFloat, foreignLimit, ...fields } = draft.fields as Record<string, string | undefined>;
    const [lower] = [freeFloat ?? [], foreignLimit ?? []].flat().sort((a, b) => Number(a) - Number(b));
    draft.fields = source && lower !== undefined ? { ...fields, investability: lower } : fields;
    if ((others.investability ?? float) && !draft.bad && (fields.investability ?? freeFloat) === undefined)
      problems.add(
        fileWarning(draft.file, "has no value, so all of the line's shares count as free", {
          row: draft.row,
          column: "investability",
        }),
      );
  }
}
