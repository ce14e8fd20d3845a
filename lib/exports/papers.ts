/** What a review gives beside its tables, by the file's name in an address. */
export const PAPERS = {
  "committee-pack.pdf": {
    title: "Committee pack",
    description: "Summary, changes, charts, capping, decisions with their reasons, and sign-offs.",
    format: "PDF",
  },
  "notice.pdf": {
    title: "Public notice",
    description: "What the market is told. It gives no votes, and no reasons for decisions.",
    format: "PDF",
  },
  "workbook.xlsx": {
    title: "Review workbook",
    description: "Inclusions, exclusions, weights and any reserve list, each on its own tab.",
    format: "Excel",
  },
  "ftse-style.csv": {
    title: "FTSE-style data file",
    description: "The constituents with their market caps, between a dated heading and a closing line.",
    format: "CSV",
  },
} as const;

export function isPaper(file: string): file is keyof typeof PAPERS {
  return Object.hasOwn(PAPERS, file);
}
