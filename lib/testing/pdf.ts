import { extractText } from "unpdf";

/** The text of each page as a reader finds it, with lines joined by spaces. */
export async function pdfPages(bytes) {
  const { text } = await extractText(new Uint8Array(bytes));
  return text.map((page) => page.replace(/\s+/g, " "));
}
