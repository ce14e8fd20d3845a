import { Document, isScalar, visit } from "yaml";
import { exact, toDecimal } from "../market/exact";
import type { RankBuffer, Rulebook, Selection } from "./rulebook";

/** What a change of rules cannot alter: an index's identity and zone, its clause summaries, and what administrators assume. */
const FIXED_SETTINGS = ["series", "zone", "reviewedWith", "assumptions", "assumedValues", "clauses"] as const;

/** A rulebook as one YAML file that inherits nothing, for someone to edit. Reading it gives the same rules. */
export function writeRulebook(rulebook: Rulebook): string {
  const settings = Object.entries({ ...rulebook, selection: writtenSelection(rulebook.selection) }).filter(
    ([key]) => !FIXED_SETTINGS.some((fixed) => fixed === key),
  );
  const plain: unknown = JSON.parse(JSON.stringify(Object.fromEntries(settings), asWritten));
  // A condition's values are as a file has them, and text that looks like a fraction must stay as it is.
  const document = new Document(rulebook.where ? { ...(plain as object), where: rulebook.where } : plain);
  visit(document, {
    Seq(_, node) {
      node.flow = node.items.every(isScalar);
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

function asWritten(key: string, value: unknown): unknown {
  const isFraction =
    typeof value === "string" &&
    key !== "investableCap" &&
    (/^0\.\d+$/.test(value) || (key === "stay" && /^1\.\d\d$/.test(value)));
  return isFraction ? `${toDecimal(exact(value).mul(100n))}%` : (value ?? undefined);
}

function writtenSelection(selection: Selection): object {
  const { method: _, ...rest } = selection;
  switch (selection.method) {
    case "rank-buffer": {
      const { earlier, ...last } = rest as Omit<RankBuffer, "method">;
      return earlier ? [...earlier, last] : last;
    }
    case "size-bands":
      return {
        bands: selection.bands,
        interimMonths: selection.interimMonths,
        clauses: { bands: selection.clause },
      };
    case "every-eligible":
      return { everyEligible: selection.clause };
    default:
      return { [selection.method === "size-segments" ? "segments" : selection.method]: rest };
  }
}
