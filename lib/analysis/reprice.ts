import type { ReviewInput } from "../engine/review-input";
import { exact, ONE, parseDecimal, toDecimal, type Decimal, type Exact } from "../market/exact";
import type { Line } from "../market/line";
import { stagesOf } from "../rulebook/columns";
import { isBuiltIn } from "../rulebook/built-in-columns";
import type { Rulebook } from "../rulebook/rulebook";

/** The input with some lines' prices multiplied, wherever it holds them: at the cut-off, in a correction, and for capping. */
export function reprice(input: ReviewInput, factorOf: (line: Line) => Exact | undefined): ReviewInput {
  const factors = new Map(
    input.securities.lines.flatMap((line) => {
      const factor = factorOf(line);
      return factor ? [[line.id, factor] as const] : [];
    }),
  );
  const moved = (id: string, price: Decimal): Decimal =>
    toDecimal(exact(price).mul(factors.get(id) as Exact));
  const quote = <Quote extends { id: string; price?: Decimal }>(row: Quote): Quote =>
    factors.has(row.id) && row.price !== undefined ? { ...row, price: moved(row.id, row.price) } : row;
  return {
    ...input,
    securities: { ...input.securities, lines: input.securities.lines.map(quote) },
    cappingPrices: input.cappingPrices?.map(quote),
    rulings: input.rulings?.map((ruling) =>
      ruling.power === "correct-data" &&
      (ruling.field === "price" || ruling.field === "cappingPrice") &&
      factors.has(ruling.line)
        ? { ...ruling, value: moved(ruling.line, ruling.value) }
        : ruling,
    ),
  };
}

/** The declared column by which an index ranks in the end, if it does. Prices then decide little or nothing. */
export function rankedColumn({ selection }: Rulebook): string | undefined {
  const by = stagesOf(selection).at(-1)?.by;
  return by === undefined || isBuiltIn(by) ? undefined : by;
}

/** The input with some lines' figures in that column moved by a part of their size. A factor above 1 always raises one. */
export function refigure(input: ReviewInput, factorOf: (line: Line) => Exact | undefined): ReviewInput {
  const column = rankedColumn(input.rulebook) ?? "";
  const lines = input.securities.lines.map((line) => {
    const factor = factorOf(line);
    const figure = factor && parseDecimal(line.own?.[column] ?? "");
    if (!factor || !figure) return line;
    const moved = exact(figure).add(exact(figure).abs().mul(factor.sub(ONE)));
    return { ...line, own: { ...line.own, [column]: toDecimal(moved) } };
  });
  return { ...input, securities: { ...input.securities, lines } };
}
