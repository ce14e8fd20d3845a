import type { ReactNode } from "react";

/** One item of a card's list, with its buttons at the side. */
export function Row({
  id,
  actions,
  children,
}: {
  id?: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <li id={id} className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2 px-4 py-3">
      <div className="min-w-0 flex-1 basis-64 space-y-1 wrap-anywhere">{children}</div>
      {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
    </li>
  );
}

export function Rows({ none, children }: { none?: string; children: ReactNode[] }): ReactNode {
  return children.length > 0 ? (
    <ul className="divide-y">{children}</ul>
  ) : (
    <p className="px-4 py-3 text-muted">{none}</p>
  );
}
