import { day, grouped, indexLevel, signed, together } from "./format";
import { change } from "./levels";

const FIELD_NAMES = {
  price: "Price",
  shares: "Shares",
  investability: "Investability",
  cappingFactor: "Capping factor",
} as const;

type Lead =
  | { kind: "carried"; priceDate: string }
  | { kind: "move"; move: number }
  | { kind: "dividend" }
  | { kind: "change" };

interface Gap {
  only?: "ours" | "theirs";
  figures: readonly { field: keyof typeof FIELD_NAMES; ours: number; theirs: number }[];
}

export function indexPoints(points: number): string {
  return signed(points, (size) => indexLevel(size));
}

export function basisPoints(fraction: number): string {
  return signed(fraction, (size) => `${indexLevel(size * 10_000)} bp`);
}

export function explainGap({ only, figures }: Gap): string {
  if (only)
    return only === "ours" ? "Held here, and not in the old system" : "Held in the old system, and not here";
  const spell = (figure: number): string =>
    figure < 1 ? String(Number(figure.toPrecision(7))) : grouped(figure);
  return figures
    .map(({ field, ours, theirs }) => `${FIELD_NAMES[field]}: ${spell(ours)} here, ${spell(theirs)} there`)
    .join("; ");
}

export function explainLead(lead: Lead): string {
  switch (lead.kind) {
    case "carried":
      return `It has no close here for the day, so that of ${day(lead.priceDate)} is carried`;
    case "move":
      return `Its move of ${change(lead.move)} is about the size of the gap. Check its close, and for a corporate action`;
    case "dividend":
      return "Its dividend went ex here that day";
    case "change":
      return "It changed the divisor here that day";
  }
}

/** Such as "Alpha, Beta and 3 more". */
export function someNames(names: readonly string[], count = names.length): string {
  return together([...names.slice(0, 2), ...(count > 2 ? [`${grouped(count - 2)} more`] : [])]);
}
