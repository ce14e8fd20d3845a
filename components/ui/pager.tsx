import type { ReactNode } from "react";
import { grouped } from "@/lib/wording/format";
import { buttonStyle } from "./button-style";
import { Link } from "./link";

/** For a list that runs from newest to oldest. `terms` are the other terms of its address. */
export function Pager({
  label,
  page,
  pages,
  more,
  terms = {},
}: {
  label: string;
  page: number;
  pages: number;
  /** There are pages beyond those that were counted. */
  more?: boolean;
  terms?: Record<string, string>;
}): ReactNode {
  const link = (to: number, text: string): ReactNode => (
    <Link
      href={`?${new URLSearchParams(Object.entries({ ...terms, page: String(to) }).filter(([, value]) => value))}`}
      className={buttonStyle({ size: "small" })}
    >
      {text}
    </Link>
  );
  return (
    pages > 1 && (
      <nav aria-label={label} className="flex items-center gap-2 border-t px-4 py-2.5">
        <span className="mr-auto text-muted">
          Page {grouped(page)} of {more && "more than "}
          {grouped(pages)}
        </span>
        {page > 1 && link(page - 1, "Newer")}
        {page < pages && link(page + 1, "Older")}
      </nav>
    )
  );
}
