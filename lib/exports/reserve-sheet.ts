import { reviewSheet, type ExportSource, type Sheet } from "./sheet";

export function reserveSheet(source: ExportSource): Sheet {
  const { reserve = [], companies } = source.result;
  const rows = companies.filter(({ company }) => reserve.includes(company));
  return reviewSheet(source, rows, [
    { name: "order", type: "number", width: 7, value: ({ company }) => String(reserve.indexOf(company) + 1) },
    { name: "company", type: "text", width: 12, value: ({ company }) => company },
    { name: "name", type: "text", width: 32, value: ({ name }) => name },
    { name: "country", type: "text", width: 9, value: ({ country }) => country },
    { name: "rank", type: "number", width: 7, value: ({ rank }) => String(rank) },
    { name: "full_cap_usd", type: "number", width: 20, format: "#,##0", value: ({ fullCap }) => fullCap },
  ]);
}
