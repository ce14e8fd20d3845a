import type { SourceFile } from "../mapping";
import { Unreadable } from "../problem";
import { isCompoundFile } from "./compound-file";
import { decodeText } from "./decode-text";
import type { Bounds, Grid } from "./grid";
import { readMarkup } from "./read-markup";
import { readXls } from "./read-xls";
import { isWorkbook, readXlsx } from "./read-xlsx";
import { findSeparator, splitRecords, type HeaderScore } from "./split-records";
import { gunzip, openZip } from "./unpack";

export interface Member {
  /** Its name within a zip file. Not set for a file by itself. */
  path?: string;
  name: string;
  bytes: () => Uint8Array;
}

/** Without its folders. */
export function baseName({ path, name }: Pick<Member, "path" | "name">): string {
  return (path ?? name).split(/[/\\]/).at(-1) ?? "";
}

/** A file by itself, or the files in a zip. */
export function membersOf({ name, bytes: packed }: SourceFile): Member[] {
  const bytes = gunzip(packed);
  const zip = openZip(bytes);
  if (!zip || isWorkbook(zip)) return [{ name, bytes: () => bytes }];
  const paths = zip.names.filter((path) => !/(^|\/)(readme|licen[cs]e)[^/]*$|\.(pdf|md)$/i.test(path));
  if (paths.length === 0) throw new Unreadable("the zip file holds no table");
  return paths.map((stored) => {
    const path = stored.replaceAll("\\", "/").replace(/^(\.?\/)+/, "");
    return { path, name: `${name}/${path}`, bytes: () => gunzip(zip.read(stored)) };
  });
}

const SEPARATOR_NAMES: Readonly<Record<string, string>> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "bars",
  "，": "full-width commas",
};

/** The format is told from the content, because a name such as `.xls` says little. */
export function gridsOf(
  bytes: Uint8Array,
  score: HeaderScore,
  bounds: Bounds,
  chosenEncoding?: string,
): { grids: Grid[]; format: string } {
  const zip = openZip(bytes);
  if (zip && !isWorkbook(zip))
    throw new Unreadable("this is a zip file within a zip file; unpack the outer one");
  if (zip) return { grids: readXlsx(zip, bounds), format: "Excel workbook" };
  if (isCompoundFile(bytes)) return { grids: readXls(bytes, bounds), format: "Excel 97 workbook" };
  const { text, encoding } = decodeText(
    bytes,
    chosenEncoding,
    (decoded) => findSeparator(decoded, score).known,
  );
  if (/^\s*<(\?xml|!|[\w:]+(\s[^>]*)?>\s*(<|[^,;\t\n]*<))/i.test(text.slice(0, 4096)))
    return { grids: readMarkup(text, bounds), format: `HTML or XML in ${encoding.toUpperCase()}` };
  const grid = splitRecords(text, score, bounds);
  return {
    grids: [grid],
    format: `Text in ${encoding.toUpperCase()}, separated by ${SEPARATOR_NAMES[grid.separator ?? ","]}`,
  };
}
