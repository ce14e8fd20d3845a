export function saveFile(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}

export function saveCsv(name: string, text: string): void {
  // The mark tells a spreadsheet that the text is UTF-8.
  saveFile(name, new Blob(["\ufeff", text], { type: "text/csv" }));
}
