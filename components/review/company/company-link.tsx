"use client";

import { useQueryState } from "nuqs";
import type { ReactNode } from "react";

/** The entry of the browser's history that opening a company added. */
let added: string | null = null;

/** The open company is kept in the address, so that any view of one is a link, and Back closes it. */
export function useOpenCompany(): [string | null, (company: string | null) => void] {
  const [company, setCompany] = useQueryState("company");
  return [company, (next) => void (next === null ? closeCompany(setCompany) : openCompany(setCompany, next))];
}

type SetCompany = (company: string | null, options?: { history: "push" }) => Promise<unknown>;

async function openCompany(setCompany: SetCompany, company: string): Promise<void> {
  await setCompany(company, { history: "push" });
  added = location.href;
}

/** Closing takes that entry back, or Back would later seem to do nothing. A sheet that came with a link has none. */
async function closeCompany(setCompany: SetCompany): Promise<void> {
  const isOwn = added === location.href;
  added = null;
  if (isOwn) history.back();
  else await setCompany(null);
}

export function CompanyLink({ company, name }: { company: string; name: string }): ReactNode {
  const [, open] = useOpenCompany();
  return (
    <button
      type="button"
      aria-haspopup="dialog"
      onClick={() => open(company)}
      className="group flex max-w-full flex-wrap items-baseline gap-x-2 text-left"
    >
      <span className="min-w-0 font-medium wrap-anywhere underline-offset-2 group-hover:text-accent group-hover:underline">
        {name}
      </span>
      {name !== company && (
        <span className="min-w-0 font-mono text-xs wrap-anywhere text-muted">{company}</span>
      )}
    </button>
  );
}
