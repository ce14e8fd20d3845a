import type { SourceFile } from "../mapping";
import { Unreadable } from "../problem";
import { decodeText } from "./decode-text";
import type { Grid } from "./grid";
import { readMarkup } from "./read-markup";
import { isWorkbook, readXlsx } from "./read-xlsx";
import { findSeparator, splitRecords, type HeaderScore } from "./split-records";
import { gunzip, openZip } from "./unpack";

export interface Member {
  /** Its name within a zip file. Not set for a file by itself. */
  path?: string;
  name: string;
  bytes: () => Uint8Array;
}

/** A file by itself, or the files in a zip. */
export function membersOf({ name, bytes: packed }: SourceFile): Member[] {
  const bytes = gunzip(packed);
  const zip = openZip(bytes);
  if (!zip || isWorkbook(zip)) return [{ name, bytes: () => bytes }];
  const paths = zip.names.filter((path) => !/(^|\/)(readme|licen[cs]e)[^/]*$|\.(pdf|md)$/i.test(path));
  if (paths.length === 0) throw new Unreadable("the zip file holds no table");
  return paths.map((path) => ({ path, name: `${name}/${path}`, bytes: () => gunzip(zip.read(path)) }));
}

const SEPARATOR_NAMES: Readonly<Record<string, string>> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "bars",
};

/** The format is told from the content, because a name such as `.xls` says little. */
export function gridsOf(
  bytes: Uint8Array,
  score: HeaderScore,
  maxRows: number,
  chosenEncoding?: string,
): { grids: Grid[]; format: string } {
  const zip = openZip(bytes);
  if (zip && !isWorkbook(zip))
    throw new Unreadable("this is a zip file within a zip file; unpack the outer one");
  if (zip) return { grids: readXlsx(zip, maxRows), format: "Excel workbook" };
  const { text, encoding } = decodeText(
    bytes,
    chosenEncoding,
    (decoded) => findSeparator(decoded, score).known,
  );
  if (/^\s*<(\?xml|!|[\w:]+(\s[^>]*)?>\s*(<|[^,;\t\n]*<))/i.test(text))
    return { grids: readMarkup(text, maxRows), format: `HTML or XML in ${encoding.toUpperCase()}` };
  const grid = splitRecords(text, score, maxRows);
  return {
    grids: [grid],
    format: `Text in ${encoding.toUpperCase()}, separated by ${SEPARATOR_NAMES[grid.separator ?? ","]}`,
  };
}
