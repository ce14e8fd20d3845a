import type { CompanyCall } from "../analysis/close-calls";
import type { Tipping } from "../analysis/tipping-point";
import { grouped, together } from "./format";

const NAMED = 3;

/** From basis points, with its sign. */
export function priceMove(move: number): string {
  return `${move > 0 ? "+" : "−"}${(Math.abs(move) / 100).toFixed(2)}%`;
}

/** What a company would do after the move, and who would move with it. */
export function explainCall({ wasMember, from, to, clause, others }: CompanyCall): string {
  const segment = to.segment ? ` ${to.segment}` : "";
  const own = !to.isMember
    ? wasMember
      ? "It would leave"
      : "It would stay out"
    : from.isMember
      ? `It would be${segment}`
      : wasMember
        ? `It would stay${segment}`
        : `It would enter${segment}`;
  return `${own}${others.length > 0 ? `, with ${knockOnOf({ others })}` : ""}, rule ${clause}`;
}

export function knockOnOf({ others }: Pick<Tipping, "others">): string {
  const named = others.slice(0, NAMED).map(({ name, isMember }) => `${name} ${isMember ? "in" : "out"}`);
  return together(
    others.length > NAMED ? [...named, `${grouped(others.length - NAMED)} more moving`] : named,
  );
}
