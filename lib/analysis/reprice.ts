import type { ReviewInput } from "../engine/review-input";
import { exact, toDecimal, type Decimal, type Exact } from "../market/exact";
import type { Line } from "../market/line";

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
