import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { IndexProfile } from "@/lib/queries/audience/index-profile";
import { day, indexLevel } from "@/lib/wording/format";
import { change } from "@/lib/wording/levels";
import { Link } from "../ui/link";

export function ProfileList({
  profiles,
  base,
}: {
  profiles: readonly IndexProfile[];
  base: string;
}): ReactNode {
  return (
    <ul className="divide-y overflow-hidden rounded-lg border bg-surface">
      {profiles.map(({ id, name, description, performance }) => (
        <li key={id}>
          <Link
            href={`${base}/${id}`}
            className="flex items-center gap-4 px-4 py-3 -outline-offset-2 hover:bg-canvas"
          >
            <span className="min-w-0 flex-1">
              <span className="block font-medium">{name}</span>
              <span className="text-[13px] text-muted">{description}</span>
            </span>
            {performance ? (
              <span className="text-right whitespace-nowrap tabular-nums">
                <span className="block font-medium">
                  {indexLevel(performance.last.value)} {performance.currency}
                </span>
                <span className="text-[13px] text-muted">
                  {performance.dayChange !== null && `${change(performance.dayChange)}, `}
                  {day(performance.last.date)}
                </span>
              </span>
            ) : (
              <span className="text-[13px] whitespace-nowrap text-muted">No level yet</span>
            )}
            <ChevronRight aria-hidden className="size-4 shrink-0 text-muted max-sm:hidden" />
          </Link>
        </li>
      ))}
    </ul>
  );
}
