import { addDays } from "../../market/calendar-date";
import { Unreadable } from "../problem";
import { GridBuilder, typedNumber, type Grid } from "./grid";
import { walkXml, type XmlVisitor } from "./read-markup";
import type { Zip } from "./unpack";

/** The formats that a workbook names only by number. */
const BUILT_IN: Readonly<Record<string, string>> = {
  9: "0%",
  10: "0.00%",
  ...Object.fromEntries(
    [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 57, 58].map((id) => [id, "d"]),
  ),
};

export function isWorkbook({ names }: Zip): boolean {
  return (
    names.includes("[Content_Types].xml") ||
    names.includes("mimetype") ||
    names.some((name) => name.startsWith("Index/Document.iwa"))
  );
}

/** Its visible sheets. A number is read through its format where that carries meaning: a date, a percentage, leading zeros. */
export function readXlsx(zip: Zip, maxRows: number): Grid[] {
  if (!zip.names.includes("xl/workbook.xml"))
    throw new Unreadable("this kind of document cannot be read; save the table as .xlsx or CSV");
  const walk = (name: string, visitor: XmlVisitor): void => {
    if (zip.names.includes(name)) walkXml(Buffer.from(zip.read(name)).toString(), visitor);
  };
  const paths = new Map<string | undefined, string>();
  walk("xl/_rels/workbook.xml.rels", {
    open: (_, { Id, Target = "" }) =>
      paths.set(Id, Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`),
  });
  const sheets: { name: string; path: string }[] = [];
  let epoch = "1899-12-30";
  walk("xl/workbook.xml", {
    open(tag, { name = "", id, state = "visible", date1904 }) {
      if (date1904 === "1" || date1904 === "true") epoch = "1904-01-01";
      if (tag === "sheet" && state === "visible") sheets.push({ name, path: paths.get(id) ?? "" });
    },
  });
  const strings = sharedStrings(walk);
  const formats = cellFormats(walk);

  const builder = new GridBuilder(maxRows);
  for (const { name, path } of sheets) {
    builder.startSheet(name);
    let cell = { column: 0, type: "", format: "", text: "", formula: false };
    let phonetic = false;
    walk(path, {
      open(tag, { r, t = "n", s = "0" }) {
        if (tag === "row") builder.startRow(Number(r) || undefined);
        else if (tag === "c")
          cell = {
            column: r ? columnOf(r) : builder.column,
            type: t,
            format: formats[Number(s)] ?? "",
            text: "",
            formula: false,
          };
        else if (tag === "f") cell.formula = true;
        else if (tag === "rPh") phonetic = true;
      },
      close(tag, text) {
        if (tag === "rPh") phonetic = false;
        else if (tag === "v" || (tag === "t" && !phonetic)) cell.text += text;
        else if (tag === "c") {
          const { type, format, text: raw } = cell;
          const value =
            type === "s"
              ? (strings[Number(raw)] ?? "")
              : type === "b"
                ? raw === "1"
                  ? "TRUE"
                  : "FALSE"
                : type === "n"
                  ? shown(raw, format, epoch)
                  : raw;
          builder.put(cell.formula && raw === "" && type === "n" ? "#UNCALCULATED" : value, cell.column);
        }
      },
    });
  }
  builder.endRow();
  return builder.grids;
}

type Walk = (name: string, visitor: XmlVisitor) => void;

function sharedStrings(walk: Walk): string[] {
  const strings: string[] = [];
  let [current, phonetic] = ["", false];
  walk("xl/sharedStrings.xml", {
    open: (tag) => (phonetic ||= tag === "rPh"),
    close(tag, text) {
      if (tag === "rPh") phonetic = false;
      if (tag === "t" && !phonetic) current += text;
      if (tag !== "si") return;
      strings.push(
        current.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))),
      );
      current = "";
    },
  });
  return strings;
}

function cellFormats(walk: Walk): string[] {
  const codes = { ...BUILT_IN };
  const formats: string[] = [];
  let forCells = false;
  walk("xl/styles.xml", {
    open(tag, { numFmtId = "0", formatCode = "" }) {
      if (tag === "numFmt" && !forCells)
        codes[numFmtId] = formatCode.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
      forCells ||= tag === "cellXfs";
      if (tag === "xf" && forCells) formats.push(codes[numFmtId] ?? "");
    },
  });
  return formats;
}

function shown(raw: string, format: string, epoch: string): string {
  const value = Number(raw);
  if (raw === "" || !Number.isFinite(value)) return raw;
  if (/[dy]/i.test(format) && value > 0 && value < 2_000_000) return addDays(epoch, Math.floor(value));
  if (format.includes("%")) return `${typedNumber(String(Number((value * 100).toPrecision(15))))}%`;
  return /^00+$/.test(format) && /^\d+$/.test(raw) ? raw.padStart(format.length, "0") : typedNumber(raw);
}

function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) > 64; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return Math.max(0, column - 1);
}
