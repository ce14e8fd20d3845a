import { isNode, LineCounter, parseDocument } from "yaml";
import { RulebookError } from "./rulebook-error";
import { RulebookFile } from "./rulebook-file";

export interface ParsedRulebookFile {
  settings: RulebookFile;
  /** Words a mistake with the file, line and setting that it is in. */
  mistake: (path: readonly PropertyKey[], cause: string) => string;
}

export function parseRulebookFile(fileName: string, text: string): ParsedRulebookFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const at = (offset: number): string => `${fileName}, line ${lineCounter.linePos(offset).line}`;
  if (document.errors.length > 0) {
    throw new RulebookError(
      document.errors.map((error) => `${at(error.pos[0])}: ${error.message}`).join("\n"),
    );
  }

  const mistake: ParsedRulebookFile["mistake"] = (path, cause) => {
    // A setting that is missing has no line of its own, so point at the nearest one around it.
    const nodes = path.map((_, cut) => document.getIn(path.slice(0, path.length - cut), true));
    const place = at(nodes.find(isNode)?.range?.[0] ?? 0);
    return `${path.length > 0 ? `${place}, ${path.join(".")}` : place}: ${cause}`;
  };

  let written: unknown;
  try {
    written = document.toJS();
  } catch (error) {
    throw new RulebookError(`${fileName}: ${error instanceof Error ? error.message : "cannot be read"}`);
  }
  const parsed = RulebookFile.safeParse(written);
  if (parsed.success) return { settings: parsed.data, mistake };
  const mistakes = parsed.error.issues.flatMap((issue) =>
    issue.code === "unrecognized_keys"
      ? issue.keys.map((key) => mistake([...issue.path, key], "there is no such setting"))
      : [mistake(issue.path, issue.message)],
  );
  throw new RulebookError(mistakes.join("\n"));
}
