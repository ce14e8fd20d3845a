import type { Contradiction } from "../market/security";
import { day, grouped } from "./format";

/** Names both facts, and says which is used. */
export function explainContradiction(found: Contradiction): string {
  const { id, event } = found;
  const named = `“${event.title}”, of ${day(event.facts.date)}`;
  switch (found.kind) {
    case "lagging-row":
      return `${found.listing.name} gives ${id} the ${grouped(found.given)} shares that it had before ${named}. The ${grouped(found.shares)} that the event left are used.`;
    case "other-count":
      return `${found.listing.name} gives ${id} ${grouped(found.given)} shares, but ${named}, leaves it with ${grouped(found.shares)}. The event's count is used.`;
    case "listed-after-end":
      return `${found.listing.name} still lists ${id} after ${named}. The line counts as gone until it is relisted.`;
    case "listed-before-issue":
      return `${found.listing.name} lists ${id} before ${named}. The event's figures are not used.`;
    case "after-end":
      return `“${found.other.title}”, of ${day(found.other.facts.date)}, comes after ${named}, which took ${id} off the market.`;
    case "not-suspended":
      return `${named}, resumes dealing in ${id}, but no event had stopped it.`;
    case "worthless":
      return `${named}, hands out no less than the last close of ${grouped(found.close)}, which cannot be right. It adjusts nothing.`;
    case "fewer-than-handed-out":
      return `${named}, gives ${id} fewer shares than the ${grouped(found.shares)} that it hands out. Those are used.`;
  }
}
