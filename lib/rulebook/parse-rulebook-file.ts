import {
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Document,
} from "yaml";
import { checkSettings, mistakesIn } from "./check-settings";
import { RulebookError, type Mistake } from "./rulebook-error";
import { RulebookFile } from "./rulebook-file";

export interface ParsedRulebookFile {
  settings: RulebookFile;
  /** Places a mistake in the file, on the line of its setting. */
  mistake: (path: readonly PropertyKey[], cause: string) => Mistake;
}

const MISTAKES_LISTED = 20;

export function parseRulebookFile(fileName: string, text: string): ParsedRulebookFile {
  const lineCounter = new LineCounter();
  const at = (offset: number, setting: string, cause: string): Mistake => ({
    file: fileName,
    line: lineCounter.linePos(offset).line,
    setting,
    cause,
  });
  const reading = <Value>(step: () => Value): Value => {
    try {
      return step();
    } catch (error) {
      const cause =
        error instanceof RangeError ? "its settings are nested too deeply" : (error as Error).message;
      throw new RulebookError({ file: fileName, setting: "", cause });
    }
  };
  // The library's own check for a repeated key compares every pair of them.
  const document = reading(() =>
    parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false }),
  );
  refuseAny(document.errors, (error) => at(error.pos[0], "", error.message));
  refuseAny(
    reading(() => repeatedKeys(document)),
    ({ key, offset }) => at(offset, key, "this setting is given twice"),
  );
  keepAsTyped(document);

  const mistake: ParsedRulebookFile["mistake"] = (path, cause) => {
    // A setting that is missing has no line of its own, so point at the nearest one around it.
    const offsets = path.map((_, cut) => offsetOf(document, path.slice(0, path.length - cut)));
    return at(offsets.find((offset) => offset !== undefined) ?? 0, path.join(".").slice(0, 200), cause);
  };
  const parsed = checkSettings(
    RulebookFile,
    reading((): unknown => document.toJS()),
  );
  if (parsed.error) refuseAny(mistakesIn(parsed.error), ({ path, cause }) => mistake(path, cause));
  return { settings: parsed.data as RulebookFile, mistake };
}

function refuseAny<Fault>(faults: Iterable<Fault>, place: (fault: Fault) => Mistake): void {
  const listed: Mistake[] = [];
  for (const fault of faults) {
    listed.push(
      listed.length < MISTAKES_LISTED
        ? place(fault)
        : { setting: "", cause: `These are the first ${MISTAKES_LISTED} mistakes.` },
    );
    if (listed.length > MISTAKES_LISTED) break;
  }
  if (listed.length > 0) throw new RulebookError(listed);
}

/** Where a setting's name stands, which for a section is above its first value. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number | undefined {
  const around: unknown = document.getIn(path.slice(0, -1), true);
  const node: unknown = isMap(around)
    ? around.items.find(({ key }) => isScalar(key) && String(key.value) === String(path.at(-1)))?.key
    : document.getIn(path, true);
  return isNode(node) ? node.range?.[0] : undefined;
}

function repeatedKeys(document: Document): { key: string; offset: number }[] {
  const repeated: { key: string; offset: number }[] = [];
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<string>();
      for (const { key: node } of items) {
        if (!isScalar(node)) continue;
        const key = String(node.value);
        if (seen.has(key)) repeated.push({ key, offset: node.range?.[0] ?? 0 });
        seen.add(key);
      }
    },
  });
  return repeated;
}

/** YAML would read the id 005930 as 5930, and the number of clause 3.10 as 3.1. */
function keepAsTyped(document: Document): void {
  const keep = (node: unknown): void => {
    if (isScalar(node) && typeof node.value === "number") node.value = node.source;
  };
  const [where, clauses]: unknown[] = [document.get("where", true), document.get("clauses", true)];
  if (isMap(clauses)) for (const { key } of clauses.items) keep(key);
  if (isSeq(where))
    visit(where, {
      Scalar(_, node, around) {
        if (!around.some((pair) => isPair(pair) && String(pair.key) === "clause")) keep(node);
      },
    });
}
