import { strToU8, zipSync } from "fflate";

export const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [
        name,
        typeof content === "string" ? strToU8(content) : content,
      ]),
    ),
  );

const escape = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const asCell = (cell) => (typeof cell === "object" ? cell : { value: cell });
const formatsIn = (rows) => [0, ...new Set(rows.flat().flatMap((cell) => asCell(cell).format ?? []))];
const idOf = (format, place) => (typeof format === "number" ? format : 164 + place);

/**
 * A workbook of one sheet, with none of its parts under the usual name. A cell is a value, or `{ value, format, formula }`,
 * where a format is a code or the number of a built-in one. `settings` and `after` are XML for the workbook and the sheet.
 */
export function xlsx(rows, { settings = "", after = "", hidden = [] } = {}) {
  const formats = formatsIn(rows);
  const strings = [];
  const cell = ({ value, format = 0, formula }) =>
    typeof value === "string"
      ? `<c t="s"><v>${strings.push(value) - 1}</v></c>`
      : `<c s="${formats.indexOf(format)}">${formula ? `<f>${formula}</f>` : ""}<v>${value ?? ""}</v></c>`;
  const data = rows.map(
    (cells, at) =>
      `<row r="${at + 1}"${hidden.includes(at + 1) ? ' hidden="1"' : ""}>${cells.map(asCell).map(cell).join("")}</row>`,
  );
  const related = (...targets) =>
    `<Relationships>${targets.map(([type, target]) => `<Relationship Id="${type}" Type="x/${type}" Target="${target}"/>`).join("")}</Relationships>`;
  return zip({
    "[Content_Types].xml": "<Types/>",
    "_rels/.rels": related(["officeDocument", "book/main.xml"]),
    "book/main.xml": `<workbook>${settings}<sheets><sheet name="Sheet1" r:id="worksheet"/></sheets></workbook>`,
    "book/_rels/main.xml.rels": related(
      ["worksheet", "../one.xml"],
      ["sharedStrings", "/book/text.xml"],
      ["styles", "looks.xml"],
    ),
    "one.xml": `<worksheet><sheetData>${data.join("")}</sheetData>${after}</worksheet>`,
    "book/Text.xml": `<sst>${strings.map((text) => `<si><t>${escape(text)}</t></si>`).join("")}</sst>`,
    "book/looks.xml": `<styleSheet>${formats.map((format, at) => (typeof format === "string" ? `<numFmt numFmtId="${idOf(format, at)}" formatCode="${escape(format)}"/>` : "")).join("")}<cellXfs>${formats.map((format, at) => `<xf numFmtId="${idOf(format, at)}"/>`).join("")}</cellXfs></styleSheet>`,
  });
}

const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);
const wide = (text) => Buffer.from(text, "utf16le");
const record = (type, ...pieces) => Buffer.concat([words(type, Buffer.concat(pieces).length), ...pieces]);

/** The same as an Excel 97 workbook. Every text runs on into a second record, and a whole number takes the short form. */
export function xls(rows, { from1904 = false, hidden = [], merges = [] } = {}) {
  const formats = formatsIn(rows);
  const strings = [];
  const cells = rows.flatMap((row, at) =>
    row.map(asCell).map(({ value, format = 0 }, column) => {
      const place = words(at, column, formats.indexOf(format));
      if (typeof value === "string") return record(0xfd, place, longs(strings.push(value) - 1));
      const isShort = Number.isInteger(value) && value < 2 ** 29;
      return isShort
        ? record(0x27e, place, longs(value * 4 + 2))
        : record(0x203, place, Buffer.from(Float64Array.of(value).buffer));
    }),
  );
  const pieces = [[longs(strings.length, strings.length)]];
  for (const text of strings) {
    pieces.at(-1).push(words(text.length), Buffer.of(1), wide(text.slice(0, 1)));
    pieces.push(text.length > 1 ? [Buffer.of(1), wide(text.slice(1))] : []);
  }
  const settings = (start) =>
    Buffer.concat([
      record(0x809, words(0x600, 5)),
      record(0x22, words(Number(from1904))),
      ...formats.flatMap((format, at) =>
        typeof format === "string"
          ? record(0x41e, words(idOf(format, at), format.length), Buffer.of(1), wide(format))
          : [],
      ),
      ...formats.map((format, at) => record(0xe0, words(0, idOf(format, at)))),
      record(0x85, longs(start), words(0), Buffer.of(6, 1), wide("Sheet1")),
      ...pieces.map((piece, at) => record(at === 0 ? 0xfc : 0x3c, ...piece)),
      record(0x0a),
    ]);
  return compoundFile(
    Buffer.concat([
      settings(settings(0).length),
      record(0x809, words(0x600, 0x10)),
      ...hidden.map((row) => record(0x208, words(row - 1, 0, 0, 0, 0, 0, 0x20, 0))),
      ...cells,
      ...merges.map(([top, bottom, column]) => record(0xe5, words(1, top - 1, bottom - 1, column, column))),
      record(0x0a),
    ]),
  );
}

/** One sector for the table of sectors, one for the directory, and then the stream, which can have up to 63 kB. */
function compoundFile(content) {
  const END = 0xfffffffe;
  const sectors = Math.max(8, Math.ceil(content.length / 512));
  const bytes = Buffer.alloc(512 * (3 + sectors));
  bytes.fill(0xff, 76, 1024);
  bytes.set([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]);
  bytes.set(words(9, 6), 30);
  bytes.set(longs(1, 1, 0, 4096, END, 0, END, 0, 0), 44);
  bytes.set(
    longs(END - 1, END, ...Array.from({ length: sectors }, (_, at) => (at + 1 < sectors ? at + 3 : END))),
    512,
  );
  const entry = 1024 + 128;
  bytes.set(wide("Workbook"), entry);
  bytes.set([18, 0, 2], entry + 64);
  bytes.set(longs(2, sectors * 512), entry + 116);
  bytes.set(content, 1536);
  return bytes;
}
