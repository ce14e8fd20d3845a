import { Parser } from "htmlparser2";
import { MAX_COLUMNS } from "../limits";
import { Unreadable } from "../problem";
import { typedNumber } from "./cell-format";
import { GridBuilder, type Bounds, type Grid } from "./grid";

type Attributes = Readonly<Record<string, string | undefined>>;

export interface XmlVisitor {
  open?: (tag: string, attributes: Attributes) => void;
  /** With the text since the last tag opened. */
  close?: (tag: string, text: string) => void;
}

/** Walks XML with the prefixes taken off its names. No entity that a document declares is ever expanded. */
export function walkXml(xml: string, { open, close }: XmlVisitor): void {
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  new Parser(
    {
      onopentag(name, attributes) {
        for (const key in attributes) if (key.includes(":")) attributes[local(key)] = attributes[key] ?? "";
        if (!/^(html:)?(Font|B|I|U)$/.test(name)) text = "";
        open?.(local(name), attributes);
      },
      ontext: (more) => (text += more),
      onclosetag: (name) => close?.(local(name), text),
    },
    { xmlMode: true },
  ).end(xml);
}

/** The tables of a web page, or the sheets of an XML workbook. Sites offer both under the name `.xls`. */
export function readMarkup(text: string, bounds: Bounds): Grid[] {
  const builder = new GridBuilder(bounds);
  const isWorkbook = /<(\w+:)?Worksheet[\s>]/.test(text);
  if (!new RegExp(isWorkbook ? "</(\\w+:)?Workbook>" : "</table>", "i").test(text))
    throw new Unreadable(
      isWorkbook || /<table/i.test(text)
        ? "the file is cut short"
        : "this is HTML or XML with no table in it; save the table as CSV or .xlsx",
    );
  (isWorkbook ? readWorkbook : readPage)(text, builder);
  builder.endSheet();
  return builder.grids;
}

function readWorkbook(xml: string, builder: GridBuilder): void {
  let [column, next, type] = [0, 0, ""];
  let inComment = false;
  walkXml(xml, {
    open(tag, { Name, Index, MergeAcross, MergeDown, Hidden, Type }) {
      if (tag === "Worksheet") builder.startSheet(Name ?? "");
      if (tag === "Comment") inComment = true;
      if (tag === "Data") type = Type ?? "";
      if (tag === "Row") {
        builder.startRow(Number(Index) || undefined);
        if (Hidden === "1") builder.hideRow();
        next = 0;
      }
      if (tag === "Cell") {
        column = Number(Index) > 0 ? Number(Index) - 1 : next;
        next = column + 1 + (Number(MergeAcross) || 0);
        builder.merge({ top: builder.row, bottom: builder.row + (Number(MergeDown) || 0), left: column });
      }
    },
    close(tag, text) {
      if (tag === "Comment") inComment = false;
      if (tag === "Data" && !inComment) builder.put(type === "Number" ? typedNumber(text) : text, column);
    },
  });
}

function readPage(html: string, builder: GridBuilder): void {
  let cell: { text: string; across: number; down: number } | null = null;
  /** By column, a cell above that still covers more rows. */
  let covered: { text: string; rows: number }[] = [];
  let hidden = false;
  const skipCovered = (): void => {
    for (
      let above;
      (above = covered[builder.column]) && above.rows > 0 && builder.column < builder.bounds.columns;
    )
      builder.put(above.text);
  };
  new Parser({
    onopentag(tag, { colspan, rowspan }) {
      hidden = tag === "script" || tag === "style";
      if (tag === "table") {
        builder.startSheet(`Table ${builder.grids.length + 1}`);
        [covered, cell] = [[], null];
      }
      if (tag === "tr") {
        builder.startRow();
        covered = covered.map(({ text, rows }) => ({ text, rows: rows - 1 }));
      }
      if (tag === "td" || tag === "th")
        cell = { text: "", across: Math.min(Number(colspan) || 1, MAX_COLUMNS), down: Number(rowspan) || 1 };
      if (tag === "br" && cell) cell.text += " ";
    },
    ontext(text) {
      if (cell && !hidden) cell.text += text;
    },
    onclosetag(tag) {
      hidden = false;
      if (tag === "tr") skipCovered();
      if ((tag !== "td" && tag !== "th") || !cell) return;
      skipCovered();
      for (let step = 0; step < cell.across; step++) {
        const text = step === 0 ? cell.text.replace(/\s+/g, " ") : "";
        covered[builder.column] = { text, rows: cell.down };
        builder.put(text);
      }
      cell = null;
    },
  }).end(html);
}
