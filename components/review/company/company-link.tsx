"use client";

import { useQueryState } from "nuqs";
import type { ReactNode } from "react";

/** The open company is kept in the address, so that any view of one is a link. */
export function useOpenCompany(): [string | null, (company: string | null) => void] {
  const [company, setCompany] = useQueryState("company");
  return [company, (next) => void setCompany(next)];
}

export function CompanyLink({ company, name }: { company: string; name: string }): ReactNode {
  const [, open] = useOpenCompany();
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      onClick={() => open(company)}
      className="group flex max-w-full items-baseline gap-2 text-left"
    >
      <span
        title={name}
        className="truncate font-medium underline-offset-2 group-hover:text-accent group-hover:underline"
      >
        {name}
      </span>
      {name !== company && (
        <span className="max-w-28 shrink-0 truncate font-mono text-xs text-muted">{company}</span>
      )}
    </button>
  );
}
