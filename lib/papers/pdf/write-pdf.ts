import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { drawBars } from "./draw-bars";
import { drawCurve } from "./draw-curve";
import { drawTable } from "./draw-table";
import { drawTrend } from "./draw-trend";
import { drawStats, drawWords } from "./draw-words";
import { loadFonts } from "./fonts";
import { paginate } from "./paginate";
import type { Block, Paper } from "./paper";
import { MEASURE, PAGE, penFor, shortened, type Pen, type Strip } from "./pen";

const NO_FONT: Block = {
  kind: "note",
  text: "A character that this document's fonts lack is shown by its Unicode number, as [U+…]. The app and the data files have the text as it was written.",
};

export async function writePdf(paper: Paper, onPage?: (done: number, of: number) => void): Promise<Buffer> {
  const fonts = await loadFonts(textIn(paper));
  const doc = new PDFDocument({
    size: [PAGE.width, PAGE.height],
    margin: 0,
    autoFirstPage: false,
    // Otherwise pdfkit loads Helvetica, which is never used.
    font: fonts.regular as unknown as string,
    lang: "en-GB",
    displayTitle: true,
    info: { Title: paper.title, Creator: "Groundwork", CreationDate: new Date(paper.dated) },
  });
  const pen = penFor(doc, fonts);

  let sections = 0;
  const blocks = [...paper.blocks, ...(fonts.complete ? [] : [NO_FONT])].map((block) =>
    block.kind === "section" ? { ...block, text: `${++sections}. ${block.text}` } : block,
  );
  const pages = paginate(blocks.flatMap((block) => stripsOf(pen, block)));
  pages.forEach((strips, position) => {
    onPage?.(position, pages.length);
    doc.addPage();
    drawMargins(pen, paper, `Page ${position + 1} of ${pages.length}`);
    let top: number = PAGE.top;
    for (const { height, draw } of strips) {
      draw(top);
      top += height;
    }
  });
  doc.end();
  return buffer(doc);
}

function textIn(value: unknown): string {
  if (typeof value === "string") return value;
  return typeof value === "object" && value !== null ? Object.values(value).map(textIn).join(" ") : "";
}

function stripsOf(pen: Pen, block: Block): Strip[] {
  switch (block.kind) {
    case "stats":
      return drawStats(pen, block);
    case "table":
      return drawTable(pen, block);
    case "bars":
      return drawBars(pen, block);
    case "curve":
      return drawCurve(pen, block);
    case "trend":
      return drawTrend(pen, block);
    default:
      return drawWords(pen, block);
  }
}

/** A page that has come loose still says what it is, and whether it may be relied on. */
function drawMargins(pen: Pen, { title, marks, reference }: Paper, page: string): void {
  const small = { size: 7.5, tone: "muted" } as const;
  const marked = { size: 7.5, bold: true, tone: "bad", align: "right" } as const;
  const warning = marks.join(" · ");
  pen.write(shortened(pen, title, MEASURE - pen.width(warning, marked) - 12, small), PAGE.left, 46, small);
  pen.write(warning, PAGE.right, 46, marked);
  pen.rule(53);
  pen.rule(PAGE.bottom + 10);
  pen.write(reference, PAGE.left, PAGE.bottom + 22, small);
  pen.write(page, PAGE.right, PAGE.bottom + 22, { ...small, align: "right" });
}
