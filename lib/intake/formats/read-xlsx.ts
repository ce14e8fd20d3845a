import path from "node:path";
import iconv from "iconv-lite";
import { Unreadable } from "../problem";
import { cellFormat, formatted, UNCALCULATED, type CellFormat } from "./cell-format";
import { GridBuilder, type Bounds, type Grid } from "./grid";
import { walkXml, type XmlVisitor } from "./read-markup";
import { startsWith, type Zip } from "./unpack";

export function isWorkbook({ names }: Zip): boolean {
  return names.some((name) =>
    /^(\[Content_Types\]\.xml$|mimetype$|Index\/Document\.iwa|xl\/workbook\.xml$)/i.test(name),
  );
}

interface Relationship {
  id: string;
  type: string;
  target: string;
}

/** The parts of a workbook, whose names have no case and are found through relationships. */
class Parts {
  private readonly names: ReadonlyMap<string, string>;

  constructor(private readonly zip: Zip) {
    this.names = new Map(zip.names.map((name) => [Parts.key(name), name]));
  }

  private static key(name: string): string {
    return path.posix.join("/", name.replaceAll("\\", "/").replaceAll("%20", " ")).toLowerCase();
  }

  has(name: string): boolean {
    return this.names.has(Parts.key(name));
  }

  walk(name: string, visitor: XmlVisitor): void {
    const stored = this.names.get(Parts.key(name));
    if (stored === undefined) return;
    const bytes = Buffer.from(this.zip.read(stored));
    const isWide = startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff);
    walkXml(isWide ? iconv.decode(bytes, "utf-16") : bytes.toString(), visitor);
  }

  relatedTo(name: string): Relationship[] {
    const { dir, base } = path.posix.parse(name);
    const found: Relationship[] = [];
    this.walk(`${dir}/_rels/${base}.rels`, {
      open(_, { Id: id = "", Type: type = "", Target: target }) {
        if (target) found.push({ id, type, target: target.startsWith("/") ? target : `${dir}/${target}` });
      },
    });
    return found;
  }
}

interface Workbook {
  strings: string[];
  formats: CellFormat[];
  from1904: boolean;
  /** A program that writes formulas and cannot work them out asks for this, and leaves 0 as each result. */
  recalculates: boolean;
}

const isSet = (flag: string | undefined): boolean => flag === "1" || flag === "true";
const ofType = (related: readonly Relationship[], kind: string): string | undefined =>
  related.find(({ type }) => type.endsWith(`/${kind}`))?.target;

/** Its visible sheets. A number is read through its format where that carries meaning. */
export function readXlsx(zip: Zip, bounds: Bounds): Grid[] {
  const parts = new Parts(zip);
  const main = ofType(parts.relatedTo(""), "officeDocument") ?? "xl/workbook.xml";
  const related = parts.relatedTo(main);
  const sheets: { name: string; part: string; visible: boolean }[] = [];
  const settings = { from1904: false, recalculates: false };
  if (!main.endsWith(".bin"))
    parts.walk(main, {
      open(tag, { name = "", id, state = "visible", date1904, fullCalcOnLoad }) {
        if (tag === "workbookPr") settings.from1904 ||= isSet(date1904);
        if (tag === "calcPr") settings.recalculates = isSet(fullCalcOnLoad);
        if (tag === "sheet")
          sheets.push({
            name,
            part: related.find((other) => other.id === id)?.target ?? "",
            visible: state === "visible",
          });
      },
    });
  if (sheets.length === 0)
    throw new Unreadable("this kind of document cannot be read; save the table as .xlsx or CSV");
  const workbook = {
    ...settings,
    strings: sharedStrings(parts, ofType(related, "sharedStrings") ?? "xl/sharedStrings.xml"),
    formats: cellFormats(parts, ofType(related, "styles") ?? "xl/styles.xml"),
  };

  const builder = new GridBuilder(bounds);
  for (const { name, part } of sheets.filter(({ visible }) => visible)) {
    if (!parts.has(part))
      throw new Unreadable(`the workbook is damaged: its sheet ${JSON.stringify(name)} is missing`);
    builder.startSheet(name, workbook.from1904);
    parts.walk(part, sheetReader(builder, workbook));
  }
  builder.endSheet();
  return builder.grids;
}

interface Cell {
  column: number;
  type: string;
  style: number;
  text: string;
  formula: boolean;
}

function sheetReader(builder: GridBuilder, workbook: Workbook): XmlVisitor {
  let cell: Cell = { column: 0, type: "", style: 0, text: "", formula: false };
  let phonetic = false;
  return {
    open(tag, { r, t = "n", s = "0", hidden, min, max, ref = "" }) {
      if (tag === "c")
        cell = {
          column: r ? columnOf(r) : builder.column,
          type: t,
          style: Number(s),
          text: "",
          formula: false,
        };
      else if (tag === "row") {
        builder.startRow(Number(r) || undefined);
        if (isSet(hidden)) builder.hideRow();
      } else if (tag === "f") cell.formula = true;
      else if (tag === "rPh") phonetic = true;
      else if (tag === "col" && isSet(hidden)) builder.hideColumns(Number(min) - 1, Number(max) - 1);
      else if (tag === "mergeCell") {
        const [top = 0, bottom = 0] = ref.split(":").map((corner) => Number(corner.replace(/\D/g, "")));
        builder.merge({ top, bottom, left: columnOf(ref) });
      }
    },
    close(tag, text) {
      if (tag === "rPh") phonetic = false;
      else if (tag === "v" || (tag === "t" && !phonetic)) cell.text += text;
      else if (tag === "c") builder.put(valueOf(cell, workbook), cell.column);
    },
  };
}

function valueOf(
  { type, style, text, formula }: Cell,
  { strings, formats, from1904, recalculates }: Workbook,
): string {
  if (formula && ((text === "" && type === "n") || (recalculates && text === "0"))) return UNCALCULATED;
  if (type === "n") return formatted(text, formats[style], from1904);
  if (type === "b") return isSet(text) ? "TRUE" : "FALSE";
  if (type !== "s") return unescaped(text);
  const shared = text === "" ? "" : strings[Number(text)];
  if (shared === undefined) throw new Unreadable("the workbook is damaged: the text of its cells is missing");
  return shared;
}

function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

function sharedStrings(parts: Parts, name: string): string[] {
  const strings: string[] = [];
  let [current, phonetic] = ["", false];
  parts.walk(name, {
    open: (tag) => (phonetic ||= tag === "rPh"),
    close(tag, text) {
      if (tag === "rPh") phonetic = false;
      if (tag === "t" && !phonetic) current += text;
      if (tag !== "si") return;
      strings.push(unescaped(current));
      current = "";
    },
  });
  return strings;
}

function cellFormats(parts: Parts, name: string): CellFormat[] {
  const codes = new Map<string, string>();
  const formats: CellFormat[] = [];
  let forCells = false;
  parts.walk(name, {
    open(tag, { numFmtId = "0", formatCode = "" }) {
      if (tag === "numFmt" && !forCells) codes.set(numFmtId, formatCode);
      forCells ||= tag === "cellXfs";
      if (tag === "xf" && forCells) formats.push(cellFormat(Number(numFmtId), codes.get(numFmtId)));
    },
  });
  return formats;
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return Math.max(0, column - 1);
}
