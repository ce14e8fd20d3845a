"use client";

import {
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
  type ColumnDef,
  type SortingState,
} from "@tanstack/react-table";
import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import { useQueryState } from "nuqs";
import { useMemo, useRef, type ReactNode } from "react";
import { cn } from "./cn";
import { ExportScope } from "./export-scope";
import { Table, Td, Th, type CellLayout } from "./table";
import { textOfCell, UNDRAWN_ROWS } from "./table-text";

export interface Column<Row> {
  id: string;
  header: string;
  cell: (row: Row) => ReactNode;
  /** Makes the column sortable. Rows without a value come last either way. */
  sortBy?: (row: Row) => string | number | null;
  /** What is exported, where that is neither the cell's own text nor its sort value. */
  text?: (row: Row) => string;
  /** For ranks, where a first click should put the lowest number first. */
  ascendingFirst?: boolean;
  numeric?: boolean;
  /** A width class. The one column without it takes what is left. */
  width?: string;
  /** With this on any column the table is stacked on a phone, where the columns without it carry their headers. */
  phone?: CellLayout["phone"];
}

interface DataTableProps<Row> {
  label: string;
  /** Keep these and the rows the same objects between renders. */
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  rowId: (row: Row) => string;
  /** The name under which the sort order is kept in the address. */
  sortParam?: string;
  /** A class for the width below which the table scrolls sideways. */
  minWidth?: string;
  /** Says that more rows are on their way. */
  pending?: string | null;
}

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });
const NAMES = new Intl.Collator("en", { numeric: true });
const DRAW_ALL_UP_TO = 120;
const ROW_HEIGHT = 39;

/** A sortable table. A long one scrolls in its own frame and draws only the rows in view. */
export function DataTable<Row extends object>({
  label,
  columns,
  rows,
  rowId,
  sortParam = "sort",
  minWidth = "min-w-3xl",
  pending,
}: DataTableProps<Row>): ReactNode {
  const [sort, setSort] = useQueryState(sortParam);
  const sorting = useMemo((): SortingState => {
    const id = sort?.replace(/^-/, "");
    return id && columns.some((column) => column.id === id && column.sortBy)
      ? [{ id, desc: sort !== id }]
      : [];
  }, [sort, columns]);
  const definitions = useMemo(() => columns.map(define), [columns]);
  const table = useTable({
    features,
    columns: definitions,
    data: rows,
    getRowId: rowId,
    enableMultiSort: false,
    state: { sorting },
    onSortingChange(update) {
      const [next] = typeof update === "function" ? update(sorting) : update;
      void setSort(next ? `${next.desc ? "-" : ""}${next.id}` : null);
    },
  });
  const sorted = table.getRowModel().rows;

  const frame = useRef<HTMLDivElement>(null);
  const long = sorted.length > DRAW_ALL_UP_TO;
  // eslint-disable-next-line react-hooks/incompatible-library -- this component is not compiled or memoised
  const virtualizer = useVirtualizer({
    enabled: long,
    count: sorted.length,
    getScrollElement: () => frame.current,
    estimateSize: () => ROW_HEIGHT,
    initialRect: { width: 0, height: 700 },
    overscan: 10,
    useFlushSync: false,
  });
  const allRows = (): string[][] => [
    columns.map(({ header }) => header),
    ...sorted.map(({ original: row }) =>
      columns.map(
        ({ text, cell, sortBy }) => text?.(row) ?? (textOfCell(cell(row)) || String(sortBy?.(row) ?? "")),
      ),
    ),
  ];
  const inView = virtualizer.getVirtualItems();
  const positions = long ? inView.map(({ index }) => index) : sorted.map((_, index) => index);

  return (
    <ExportScope partial={Boolean(pending)}>
      <Table
        label={label}
        ref={(element) => {
          if (element && long) UNDRAWN_ROWS.set(element, allRows);
          else if (element) UNDRAWN_ROWS.delete(element);
        }}
        stacked={columns.some(({ phone }) => phone)}
        aria-rowcount={sorted.length + 1}
        className={cn("table-fixed", minWidth)}
        frame={{ ref: frame, className: cn(long && "max-h-[75vh]") }}
      >
        {pending && (
          <caption className="border-b px-4 py-2 text-left text-[13px] text-muted">{pending}</caption>
        )}
        <thead>
          <tr aria-rowindex={1}>
            {columns.map(({ id, header, numeric, width, sortBy }) => {
              const column = table.getColumn(id);
              const order = column?.getIsSorted();
              const Arrow = order === "asc" ? ArrowUp : order === "desc" ? ArrowDown : ChevronsUpDown;
              return (
                <Th
                  key={id}
                  numeric={numeric}
                  className={width}
                  aria-sort={order ? `${order}ending` : undefined}
                >
                  {sortBy ? (
                    <button
                      type="button"
                      onClick={column?.getToggleSortingHandler()}
                      className={cn(
                        "inline-flex items-center gap-1 hover:text-ink",
                        numeric && "flex-row-reverse",
                        order && "text-ink",
                      )}
                    >
                      {header}
                      <Arrow aria-hidden className={cn("size-3", !order && "opacity-50")} />
                    </button>
                  ) : (
                    header
                  )}
                </Th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {long && <tr aria-hidden style={{ height: inView[0]?.start ?? 0 }} />}
          {positions.map((position) => {
            const row = sorted[position];
            return (
              row && (
                <tr
                  key={row.id}
                  aria-rowindex={position + 2}
                  data-index={position}
                  ref={long ? virtualizer.measureElement : undefined}
                  className="hover:bg-canvas"
                >
                  {columns.map(({ id, header, numeric, phone, cell }) => (
                    <Td key={id} numeric={numeric} phone={phone} label={phone ? undefined : header}>
                      {cell(row.original)}
                    </Td>
                  ))}
                </tr>
              )
            );
          })}
          {long && (
            <tr aria-hidden style={{ height: virtualizer.getTotalSize() - (inView.at(-1)?.end ?? 0) }} />
          )}
        </tbody>
      </Table>
    </ExportScope>
  );
}

function define<Row extends object>({
  id,
  sortBy,
  numeric,
  ascendingFirst,
}: Column<Row>): ColumnDef<typeof features, Row> {
  return {
    id,
    accessorFn: (row) => sortBy?.(row) ?? undefined,
    enableSorting: sortBy !== undefined,
    sortUndefined: "last",
    sortDescFirst: numeric === true && !ascendingFirst,
    sortFn(a, b) {
      const [left, right] = [a.getValue(id), b.getValue(id)];
      return typeof left === "number" && typeof right === "number"
        ? left - right
        : NAMES.compare(String(left), String(right));
    },
  };
}
