import type { Queries } from "../../db/database";
import { foldHeader } from "../../intake/layout/headers";
import type { Mapping } from "../../intake/mapping";
import type { Understood } from "../../intake/part";
import { canonicalJson, sha256 } from "../../ledger/hash";
import type { InputName } from "../../snapshot/inputs";

export interface SavedMapping {
  signature: string;
  mapping: string;
}

/** Files with the same headers are taken to be of the same kind. */
const signatureOf = (input: InputName, { headers }: Understood): string =>
  sha256(JSON.stringify([input, ...headers.map(foldHeader)]));

/** An answer that could overrule what the next file's own figures show is asked for again. */
const LASTING_ANSWERS = [
  "sheet",
  "section",
  "encoding",
  "decimal",
  "dates",
  "zero",
  "zeros",
  "classes",
  "base",
  "shape",
  "zone",
  "ratios",
  "unit",
];

export function toSave(
  input: InputName,
  understood: Understood,
  { map = {}, where = {}, set = {}, answers = {} }: Mapping,
): SavedMapping {
  const only = (terms: Readonly<Record<string, string>>, lasts: (key: string) => boolean): object =>
    Object.fromEntries(Object.entries(terms).filter(([key]) => lasts(key)));
  const lasting = {
    map,
    where,
    set: only(set, (key) => key !== "date"),
    answers: only(answers, (key) => LASTING_ANSWERS.includes(key)),
  };
  const kept = Object.entries(lasting).filter(([, terms]) => Object.keys(terms).length > 0);
  return { signature: signatureOf(input, understood), mapping: canonicalJson(Object.fromEntries(kept)) };
}

export async function saveMappings(tx: Queries, mappings: readonly SavedMapping[] = []): Promise<void> {
  for (const saved of mappings)
    await tx.savedMapping.upsert({ where: { signature: saved.signature }, create: saved, update: saved });
}

export async function savedMapping(
  db: Queries,
  input: InputName,
  understood: Understood,
): Promise<Mapping | undefined> {
  const saved = await db.savedMapping.findUnique({ where: { signature: signatureOf(input, understood) } });
  return saved && saved.mapping !== "{}" ? (JSON.parse(saved.mapping) as Mapping) : undefined;
}
