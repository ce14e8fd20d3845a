import type { ReactNode } from "react";
import type { AgendaItem } from "@/lib/queries/meetings/agenda";
import { cn } from "../ui/cn";
import { Link } from "../ui/link";

export function AgendaList({
  items,
  hrefs,
  place,
}: {
  items: readonly AgendaItem[];
  hrefs: readonly string[];
  place: number;
}): ReactNode {
  return (
    <nav aria-label="Agenda" className="hidden w-64 shrink-0 border-r bg-surface p-3 xl:block">
      <ol className="space-y-0.5">
        {items.map(({ key, title, about, kind }, position) => (
          <li key={key} className={cn(position > 0 && about !== items[position - 1]?.about && "pt-3")}>
            {kind !== "attendance" && kind !== "minutes" && about !== items[position - 1]?.about && (
              <p className="px-2.5 pb-1 text-xs font-medium text-muted">{about}</p>
            )}
            <Link
              href={hrefs[position] ?? ""}
              aria-current={position === place ? "step" : undefined}
              className={cn(
                "flex gap-2 rounded-md px-2.5 py-1.5",
                position === place ? "bg-accent-soft font-medium text-accent" : "hover:bg-sunken",
              )}
            >
              <span className="w-4 shrink-0 text-right tabular-nums">{position + 1}</span>
              {title}
            </Link>
          </li>
        ))}
      </ol>
    </nav>
  );
}
