import { parseDecimal, type Decimal } from "../../market/exact";

/** A ratio that is written as two numbers, as in "2-for-1". What it comes to depends on the action. */
export class Terms {
  constructor(
    readonly given: Decimal,
    readonly held: Decimal,
    /** False for "1:5", which some markets write for five shares from one and others for one from five. */
    readonly worded: boolean,
  ) {}
}

const FORM = /^(\d+(?:\.\d+)?)[ -]?(?:(for(?: every)?)|(into|to)|[:/])[ -]?(\d+(?:\.\d+)?)$/i;

export function parseTerms(cell: string): Terms | null {
  const [, first = "", per, into, second = ""] =
    (cell.length <= 40 && FORM.exec(cell.normalize("NFKC"))) || [];
  const [a, b] = [parseDecimal(first), parseDecimal(second)];
  if (!a || !b || a === "0" || b === "0") return null;
  return /^into$/i.test(into ?? "") ? new Terms(b, a, true) : new Terms(a, b, per !== undefined);
}
