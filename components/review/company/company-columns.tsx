import { Cited } from "../../rulebook/clause-chip";
import type { Column } from "../../ui/data-table";
import { CompanyLink } from "./company-link";

export function companyColumn(width?: string): Column<{ company: string; name: string }> {
  return {
    id: "company",
    header: "Company",
    phone: "title",
    width,
    sortBy: ({ name }) => name,
    text: ({ name, company }) => `${name} ${company}`,
    cell: ({ name, company }) => <CompanyLink company={company} name={name} />,
  };
}

export const WHY_COLUMN: Column<{ why: string }> = {
  id: "why",
  header: "Why",
  phone: "line",
  cell: ({ why }) => (
    <span className="text-[13px] text-muted">
      <Cited>{why}</Cited>
    </span>
  ),
};
