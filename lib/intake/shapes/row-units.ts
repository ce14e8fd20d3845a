import { exact, toDecimal, type Decimal, type Exact } from "../../market/exact";
import { foldHeader } from "../layout/headers";
import { AMOUNTS, COUNTS } from "../layout/locate-columns";
import { has, type Draft, type Part } from "../part";
import { fileProblem, type Problems } from "../problem";
import { rescales, timesOf, type Units } from "../values/units";

/** By column, the fields that are in its units. */
const FIELDS: Readonly<Record<string, readonly string[]>> = {
  price: ["price", "previousClose", "change"],
  amount: ["amount"],
  volume: ["volume"],
  shares: ["shares"],
  market_cap: ["marketCap"],
};

export const powerOfTen = (power: number): Exact =>
  power < 0 ? exact(1).div(10n ** BigInt(-power)) : exact(1).mul(10n ** BigInt(power));

/** Applies the units that each row has of its own: in a column for them, or over its column in a wide table. */
export function applyRowUnits(part: Part, problems: Problems): void {
  const { drafts, answers, understood } = part;
  const figures = Object.keys(FIELDS).filter(
    (name) => has(part, name) && !(name === "shares" && has(part, "volume") && !has(part, "price")),
  );
  const title = foldHeader(understood.columns.unit?.header ?? "");
  const named = figures.find((name) => title.startsWith(foldHeader(name).replace(/s$/, "")));
  const [answered, way] = answers.unit?.split(" ").reverse() ?? [];
  const hasLots = has(part, "lot_size");
  let asked = false;
  const refuse = (draft: Draft, message: string, choices?: [string, string][]): void => {
    (draft.bad ??= []).push("unit");
    if (!asked)
      problems.add(
        fileProblem(draft.file, message, {
          row: draft.row,
          column: "unit",
          ...(choices && { question: { key: "unit", choices } }),
        }),
      );
    asked = true;
  };

  for (const draft of drafts) {
    if (draft.fields.unit === undefined && !hasLots) continue;
    const {
      unit = {},
      lotSize,
      ...fields
    } = draft.fields as { unit?: Units; lotSize?: Decimal } & Record<string, unknown>;
    draft.fields = fields;
    const { scale = 0, per = 0, of, currency } = unit;
    const fitting = figures.filter((name) => !of || (of === "shares" ? COUNTS : AMOUNTS).includes(name));
    const column =
      named ??
      figures.find((name) => name === answered) ??
      (fitting.length === 1 || !rescales(unit) ? fitting[0] : undefined);
    if (answered === "none") continue;
    // Beside a price, a bare 100 could multiply it, be the shares that it is for, or be only the size of a lot.
    const isOpen =
      scale > 0 &&
      !of &&
      has(part, "unit") &&
      !/multipl|scal/.test(title) &&
      !answered &&
      (column === "price" || column === "amount");
    if ((rescales(unit) && !column) || isOpen) {
      const times = timesOf(scale - per);
      refuse(draft, `the file does not show what its unit of ${unit.lots ? "lots" : times} applies to`, [
        ...figures.map((name): [string, string] => [
          name,
          `The ${name.replace("_", " ")} is multiplied by it`,
        ]),
        ...figures
          .filter((name) => name === "price" || name === "amount")
          .map((name): [string, string] => [`per ${name}`, `The ${name} is for so many shares`]),
        ["none", "It changes no figure"],
      ]);
      continue;
    }
    if (!column) continue;
    const inLots = unit.lots === true || (hasLots && part.units[column]?.lots === true);
    const headed = part.units[column]?.scale;
    if (inLots && !lotSize)
      refuse(draft, "the figure counts lots, whose size is not given; give lot_size a column or a value");
    else if (headed && scale && headed !== scale)
      refuse(
        draft,
        `gives a scale of ${timesOf(scale)}, but the header of ${column} gives ${timesOf(headed)}`,
      );

    const power = (headed ? 0 : way === "per" ? -scale : scale) - per;
    for (const field of power !== 0 || inLots ? (FIELDS[column] ?? []) : []) {
      const value = fields[field] as Decimal | undefined;
      if (value !== undefined)
        fields[field] = toDecimal(
          exact(value)
            .mul(powerOfTen(power))
            .mul(exact(inLots ? (lotSize ?? 1) : 1)),
        );
    }
    if (currency && AMOUNTS.includes(column)) draft[column === "market_cap" ? "capSign" : "sign"] = currency;
  }
}
