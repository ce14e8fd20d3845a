export function saveFile(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}

/** The file is named after `title`. */
export function saveCsv(title: string, text: string): void {
  const name = `${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.csv`;
  // The mark tells a spreadsheet that the text is UTF-8.
  saveFile(name, new Blob(["\ufeff", text], { type: "text/csv" }));
}
