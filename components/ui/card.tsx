import { useId, type ReactNode } from "react";
import { cn } from "./cn";
import { ExportTables } from "./export-tables";
import { DownloadMenu, type Downloads } from "./download-menu";

interface CardProps {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** False on a page for outsiders, since an export is marked and recorded for staff. */
  exportable?: boolean;
  /** The files behind its table. They share one button with the table's export. */
  downloads?: Downloads;
  className?: string;
  children?: ReactNode;
}

export function Card({
  title,
  description,
  actions,
  exportable = true,
  downloads,
  className,
  children,
}: CardProps): ReactNode {
  const id = useId();
  return (
    <section
      aria-labelledby={id}
      className={cn("group/tables min-w-0 overflow-hidden rounded-lg border bg-surface", className)}
    >
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-2 border-b px-4 py-3 last:border-b-0">
        <div className="min-w-0 flex-1 basis-60">
          <h2 id={id} className="font-semibold">
            {title}
          </h2>
          {description && <p className="mt-0.5 text-[13px] text-muted">{description}</p>}
        </div>
        <div className="flex flex-wrap items-center gap-2">
          {actions}
          {downloads ? <DownloadMenu {...downloads} /> : exportable && <ExportTables />}
        </div>
      </div>
      {children}
    </section>
  );
}
