import type { Supposition } from "../../analysis/scenario";
import { Refusal } from "../../governance/refusal";
import { either } from "../../wording/format";
import { fold } from "../fold";

interface Named {
  id: string;
  company: string;
  name: string;
}

const IDS_OFFERED = 6;
const plain = (text: string): string => fold(text).replace(/\s+/g, " ").trim();

/** Puts an id in the place of each name that was typed in full. What is neither is left for the caller to refuse. */
export function withIds(suppositions: readonly Supposition[], lines: readonly Named[]): Supposition[] {
  const resolved = suppositions.map((one) => ({ ...one, subject: subjectOf(one, lines) }));
  for (const [place, { kind, subject }] of resolved.entries()) {
    const typed = suppositions[place]?.subject;
    if (
      typed !== subject &&
      resolved.filter((one) => one.kind === kind && one.subject === subject).length > 1
    )
      throw new Refusal("invalid", `“${typed}” is ${subject}, about which that is already supposed.`);
  }
  return resolved;
}

function subjectOf({ kind, subject }: Supposition, lines: readonly Named[]): string {
  if (kind !== "price" && kind !== "figure" && kind !== "float") return subject;
  // A float is a line's own. A price moves for the whole company.
  const keyOf = ({ id, company }: Named): string => (kind === "float" ? id : company);
  if (lines.some((line) => line.id === subject || keyOf(line) === subject)) return subject;
  const wanted = plain(subject);
  const found = lines.filter(({ id, name }) => plain(name) === wanted || plain(id) === wanted);
  const [first, second] = found;
  if (!first) return subject;
  if (!second) return first.id;
  if (found.every((line) => keyOf(line) === keyOf(first))) return keyOf(first);
  const ids = either(found.slice(0, IDS_OFFERED).map(({ id }) => id));
  throw new Refusal("invalid", `Several lines are called “${subject}”. Give the id of one, such as ${ids}.`);
}
