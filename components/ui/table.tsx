import type { ComponentProps, ReactNode } from "react";
import { cn } from "./cn";
import { OriginTag } from "./export-scope";

interface TableProps extends Omit<ComponentProps<"table">, "frame"> {
  label: string;
  /** For the scrolling frame around the table. */
  frame?: ComponentProps<"div">;
}

export function Table({ label, frame, className, ...props }: TableProps): ReactNode {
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

export function Td({
  numeric,
  className,
  ...props
}: ComponentProps<"td"> & { numeric?: boolean }): ReactNode {
  return (
    <td
      className={cn(
        "border-b px-3 py-2 first:pl-4 last:pr-4",
        numeric && "text-right whitespace-nowrap tabular-nums",
        className,
      )}
      {...props}
    />
  );
}
