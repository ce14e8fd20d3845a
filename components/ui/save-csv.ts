/** Has the browser save text as a CSV file that is named after `title`. */
export function saveCsv(title: string, text: string): void {
  const link = document.createElement("a");
  // The mark tells a spreadsheet that the text is UTF-8.
  link.href = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
  link.download = `${title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-")}.csv`;
  link.click();
  URL.revokeObjectURL(link.href);
}
