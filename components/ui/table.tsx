import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { OriginTag } from "./export-scope";

interface TableProps extends Omit<ComponentProps<"table">, "frame"> {
  label: string;
  /** For the scrolling frame around the table. */
  frame?: ComponentProps<"div">;
  /** On a phone each row becomes a block, laid out as its cells' `phone` says, so that nothing is off the screen. */
  stacked?: boolean;
}

export function Table({ label, frame, stacked, className, ...props }: TableProps): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      {...frame}
      className={cn("relative overflow-auto -outline-offset-2", frame?.className)}
    >
      <table
        aria-label={label}
        data-stacked={stacked || undefined}
        className={cn(
          "w-full border-separate border-spacing-0 [&_tbody_tr:last-child_td]:border-b-0",
          className,
        )}
        {...props}
      />
      <OriginTag />
    </div>
  );
}

export function Th({
  numeric,
  className,
  ...props
}: ComponentProps<"th"> & { numeric?: boolean }): ReactNode {
  return (
    <th
      scope="col"
      className={cn(
        "sticky top-0 z-10 border-b bg-surface px-3 py-2 text-xs font-medium whitespace-nowrap text-muted first:pl-4 last:pr-4",
        numeric ? "text-right" : "text-left",
        className,
      )}
      {...props}
    />
  );
}

export interface CellLayout {
  numeric?: boolean;
  /** In a stacked table, `title` and `aside` share the first line, a `line` has its own, and the others run on. */
  phone?: "title" | "aside" | "line" | "hidden";
  /** Stands for the column's header in a stacked table. */
  label?: string;
}

export function Td({
  numeric,
  phone,
  label,
  className,
  ...props
}: ComponentProps<"td"> & CellLayout): ReactNode {
  return (
    <td
      data-phone={phone}
      data-label={label}
      className={cn(
        "border-b px-3 py-2 first:pl-4 last:pr-4",
        numeric && "text-right whitespace-nowrap tabular-nums",
        className,
      )}
      {...props}
    />
  );
}
